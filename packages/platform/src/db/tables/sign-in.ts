// How people prove who they are. Times are real ones, which a sandbox's clock does not move, and
// whatever a caller presents is stored only as a hash.

export interface SignInTables {
  signIns: SignInRow
  browserSessions: BrowserSessionRow
  portalLinks: PortalLinkRow
  consoleLinks: ConsoleLinkRow
}

/** Someone's attempt to prove that an email address is theirs. */
export interface SignInRow {
  /** Of the ticket that their browser holds. */
  hash: string
  /** A hash of what they are signing in for. The proof is good for nothing else. */
  purpose: string
  email: string
  codeHash: string
  /** With the ticket, it makes the proof that the right code is exchanged for. */
  salt: string
  /** Null until the right code has been given. */
  proofHash: string | null
  attempts: number
  expiresAt: number
}

/** A browser that is signed in, by the hash of its cookie. */
export interface BrowserSessionRow {
  hash: string
  area: 'console' | 'customer'
  subject: string
  /** For a customer: the address that they proved. The session is void while theirs is another. */
  email: string | null
  expiresAt: number
}

/** A link to a customer's account page. Unlike the rest here, it expires by the billing clock. */
export interface PortalLinkRow {
  hash: string
  customerRef: string
  productRef: string | null
  expiresAt: number
}

/** A link that signs in to the console. Using it deletes it. */
export interface ConsoleLinkRow {
  hash: string
  /** Who it was made for, as the log of actions names them. */
  actor: string
  expiresAt: number
}
