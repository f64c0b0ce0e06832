import { createHash } from 'node:crypto'
import { isLoopback } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Db, OAuthClientRow, OAuthGrantRow } from '../db/schema.js'
import { newReference, newSecret, sha256 } from '../ids.js'
import { DAY, MINUTE } from '../time.js'
import { ACCESS_TOKEN_SECONDS, readAccessToken, signAccessToken } from './access-tokens.js'
import type { AuthorizationRequest } from './authorization-request.js'
import { keepClient } from './clients.js'
import { OAuthError } from './errors.js'
import { narrowScope, type Parameters } from './parameters.js'
import { namesResource } from './resources.js'

const CODE_LIFETIME = 5 * MINUTE
/** A grant that is not refreshed for this long ends. */
const IDLE_LIFETIME = 60 * DAY

interface Tokens {
  access_token: string
  token_type: 'Bearer'
  expires_in: number
  refresh_token: string
  scope: string
}

/** Records a customer's consent, and gives the code that the client exchanges for tokens. */
export async function openGrant(
  tx: Context,
  customerRef: string,
  { client, resource, scope, codeChallenge, redirectUri }: AuthorizationRequest,
): Promise<string> {
  const now = tx.clock.realNow()
  const code = newSecret()
  await keepClient(tx, client.id)
  await tx.db
    .insertInto('oauthGrants')
    .values({
      reference: newReference('grant'),
      customerRef,
      clientId: client.id,
      resource,
      scope,
      codeHash: sha256(code),
      codeChallenge,
      redirectUri,
      createdAt: now,
      usedAt: null,
      expiresAt: now + CODE_LIFETIME,
    })
    .execute()
  return code
}

export async function exchangeCode(
  context: Context,
  client: OAuthClientRow,
  body: Parameters,
): Promise<Tokens> {
  const codeHash = sha256(body.required('code'))
  const challenge = createHash('sha256').update(body.required('code_verifier')).digest('base64url')
  const grant = await liveGrants(context, client)
    .where('codeHash', '=', codeHash)
    .executeTakeFirst()
  if (!grant) throw invalidGrant('The code is unknown, or has expired.')
  if (challenge !== grant.codeChallenge) throw invalidGrant('The code_verifier is wrong.')
  if ((body.optional('redirect_uri') ?? grant.redirectUri) !== grant.redirectUri) {
    throw invalidGrant('The redirect_uri is not the one to which the code was sent.')
  }
  assertSameResource(grant, body)

  const tokens = await context.transaction(async (tx) => {
    const isFirstUse = await prolong(tx, grant).where('usedAt', 'is', null).executeTakeFirst()
    return isFirstUse && issueTokens(tx, grant, grant.scope)
  })
  return tokens ?? endAsStolen(context, grant, 'The code has been used before')
}

/**
 * Each refresh token is exchanged for a new one. Clients refresh from several windows at once, so
 * it goes on working for a short while; a use after that means that someone has a copy.
 */
export async function refresh(
  context: Context,
  client: OAuthClientRow,
  body: Parameters,
): Promise<Tokens> {
  const hash = sha256(body.required('refresh_token'))
  const grant = await grantOfRefreshToken(context, client, hash)
  if (!grant) throw invalidGrant('The refresh token is unknown, has expired, or was revoked.')
  assertSameResource(grant, body)
  const scope = narrowScope(grant.scope.split(' '), body.optional('scope'))

  const tokens = await context.transaction(async (tx) => {
    if (!(await prolong(tx, grant).executeTakeFirst())) throw invalidGrant('The grant was revoked.')
    const now = tx.clock.realNow()
    const token = await tx.db
      .updateTable('oauthRefreshTokens')
      .set(({ fn, val }) => ({ usedAt: fn.coalesce('usedAt', val(now)) }))
      .where('hash', '=', hash)
      .returning('usedAt')
      .executeTakeFirst()
    const isInTime = now - (token?.usedAt ?? 0) <= tx.oauth.refreshReuseMs
    return isInTime ? issueTokens(tx, grant, scope) : undefined
  })
  return tokens ?? endAsStolen(context, grant, 'The refresh token was replaced some time ago')
}

/** Ends the grant behind either kind of token. One that is unknown, or another client's, is no error. */
export async function revoke(
  context: Context,
  client: OAuthClientRow,
  token: string,
): Promise<void> {
  const reference =
    (await grantOfRefreshToken(context, client, sha256(token)))?.reference ??
    (await readAccessToken(context, token))?.sid
  await context.db
    .deleteFrom('oauthGrants')
    .where('reference', '=', reference ?? '')
    .where('clientId', '=', client.id)
    .execute()
}

export async function grantStands(db: Db, reference: string): Promise<boolean> {
  const query = db.selectFrom('oauthGrants').select('reference').where('reference', '=', reference)
  return (await query.executeTakeFirst()) !== undefined
}

function liveGrants({ db, clock }: Context, client: OAuthClientRow) {
  return db
    .selectFrom('oauthGrants')
    .selectAll()
    .where('clientId', '=', client.id)
    .where('expiresAt', '>', clock.realNow())
}

function grantOfRefreshToken(context: Context, client: OAuthClientRow, hash: string) {
  const owner = context.db
    .selectFrom('oauthRefreshTokens')
    .select('grantRef')
    .where('hash', '=', hash)
    .where('expiresAt', '>', context.clock.realNow())
  return liveGrants(context, client).where('reference', 'in', owner).executeTakeFirst()
}

/** Also takes the grant's lock, which puts simultaneous exchanges in order. */
function prolong({ db, clock }: Context, { reference }: OAuthGrantRow) {
  const now = clock.realNow()
  return db
    .updateTable('oauthGrants')
    .set({ usedAt: now, expiresAt: now + IDLE_LIFETIME })
    .where('reference', '=', reference)
    .returning('reference')
}

async function issueTokens(tx: Context, grant: OAuthGrantRow, scope: string): Promise<Tokens> {
  await keepClient(tx, grant.clientId)
  const refreshToken = `rt_${newSecret()}`
  await tx.db
    .insertInto('oauthRefreshTokens')
    .values({
      hash: sha256(refreshToken),
      grantRef: grant.reference,
      usedAt: null,
      expiresAt: tx.clock.realNow() + IDLE_LIFETIME,
    })
    .execute()
  const accessToken = await signAccessToken(tx, {
    sub: grant.customerRef,
    aud: audienceOf(tx, grant),
    client_id: grant.clientId,
    scope,
    sid: grant.reference,
  })
  return {
    access_token: accessToken,
    token_type: 'Bearer',
    expires_in: ACCESS_TOKEN_SECONDS,
    refresh_token: refreshToken,
    scope,
  }
}

/** A sandbox has no list in which to look up a bare loopback origin, so it covers the usual path too. */
function audienceOf({ sandbox }: Context, { resource }: OAuthGrantRow): string | string[] {
  const url = new URL(resource)
  const isBareOrigin = sandbox && isLoopback(url) && resource === url.origin
  return isBareOrigin ? [resource, `${resource}/mcp`] : resource
}

function assertSameResource(grant: OAuthGrantRow, body: Parameters): void {
  if (namesResource(body.optional('resource') ?? grant.resource, grant.resource)) return
  throw new OAuthError('invalid_target', `This grant is for ${grant.resource} only.`)
}

async function endAsStolen(
  { db, log }: Context,
  grant: OAuthGrantRow,
  cause: string,
): Promise<never> {
  const { reference, customerRef } = grant
  await db.deleteFrom('oauthGrants').where('reference', '=', reference).execute()
  log.warn(
    { grant: reference, customerRef, cause },
    'a grant was ended, as it may have been copied',
  )
  throw invalidGrant(`${cause}, so its grant has been ended. Sign in again.`)
}

function invalidGrant(message: string): OAuthError {
  return new OAuthError('invalid_grant', message)
}
