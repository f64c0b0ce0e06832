// The tables by which people prove who they are. Their times are real ones, which a sandbox's clock
// does not move, and whatever a caller presents is stored only as a hash.

/** JSON as text. */
type Json = string

/** How often something has happened in a window of time. */
export interface RateLimitRow {
  key: string
  endsAt: number
  count: number
}

/** The outbox for mail. A live platform deletes a message once it is sent. */
export interface MailRow {
  reference: string
  sequence: number
  recipient: string
  subject: string
  text: string
  failures: number
  queuedAt: number
  /** When to try it next. Null once a sandbox has put it in its mailbox. */
  dueAt: number | null
  /** When it is no longer worth sending. */
  expiresAt: number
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
  tries: number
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

/** A key is published before it signs, and for a while after it has stopped. */
export interface SigningKeyRow {
  generation: number
  jwk: Json
  activatedAt: number | null
  publishedUntil: number | null
}

export interface OAuthClientRow {
  /** A reference of ours, or the URL of the client's metadata document. */
  id: string
  name: string
  secretHash: string | null
  redirectUris: Json
  productRef: string | null
  /** The server through whose bridge it registered. */
  resource: string | null
  /** For a metadata document: when to fetch it again. */
  freshUntil: number | null
  /** Null once a person has let it in. */
  expiresAt: number | null
  createdAt: number
}

/** A person's consent to one client, for one server. Deleting it ends its refresh tokens. */
export interface OAuthGrantRow {
  reference: string
  customerRef: string
  clientId: string
  resource: string
  scope: string
  codeHash: string
  codeChallenge: string
  redirectUri: string
  createdAt: number
  /** When it last gave tokens. Null until its code is exchanged. */
  usedAt: number | null
  expiresAt: number
}

export interface RefreshTokenRow {
  hash: string
  grantRef: string
  /** When it was first exchanged. */
  usedAt: number | null
  expiresAt: number
}

/** A license key or a service key. */
export interface CustomerKeyRow {
  reference: string
  kind: 'license' | 'service'
  hash: string
  last4: string
  name: string | null
  customerRef: string
  productRef: string
  serviceId: string | null
  /** What the merchant was last told of a license, if that was `key.deactivated`. Access itself follows the purchase. */
  deactivatedFor: 'payment_failed' | 'plan_ended' | null
  createdAt: number
  revokedAt: number | null
}

export interface AccessTables {
  customerKeys: CustomerKeyRow
  rateLimits: RateLimitRow
  mails: MailRow
  signIns: SignInRow
  browserSessions: BrowserSessionRow
  signingKeys: SigningKeyRow
  oauthClients: OAuthClientRow
  oauthGrants: OAuthGrantRow
  oauthRefreshTokens: RefreshTokenRow
}
