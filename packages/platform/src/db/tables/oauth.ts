import type { Json } from './json.js'

// Times are real ones, which a sandbox's clock does not move.

export interface OAuthTables {
  signingKeys: SigningKeyRow
  oauthClients: OAuthClientRow
  oauthGrants: OAuthGrantRow
  oauthRefreshTokens: RefreshTokenRow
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
  /** When it is forgotten. Each use puts that off, to well after its grants would end. */
  expiresAt: number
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
