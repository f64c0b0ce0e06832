import { Hono, type Context as HttpContext } from 'hono'
import { cors } from 'hono/cors'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Context } from '../context.js'
import { findCustomer } from '../customers/store.js'
import { bearerOf } from '../http/api.js'
import { readJson, SMALL_BODY } from '../http/body.js'
import { clientAddress, networkOf } from '../http/client-address.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import { RateLimitedError } from '../rate-limits.js'
import { readAccessToken } from './access-tokens.js'
import { authenticateClient, registerClient } from './clients.js'
import { errorFields, OAuthError } from './errors.js'
import { exchangeCode, grantStands, refresh, revoke } from './grants.js'
import { AUTH_PATH, METADATA_PATH, serverMetadata } from './metadata.js'
import { Parameters } from './parameters.js'
import { publicKeys } from './signing-keys.js'

type Http = HttpContext<HttpEnv>

/** The endpoints that programs call. They take no secret key and no cookie, so any origin may. */
export function oauthProtocol(context: Context): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>()
  const anyOrigin = cors({ exposeHeaders: ['WWW-Authenticate', 'Retry-After'], maxAge: 600 })

  function endpoint(
    methods: string[],
    path: string,
    answer: (http: Http) => Promise<object>,
    status: 200 | 201 = 200,
  ) {
    app.on([...methods, 'OPTIONS'], path, anyOrigin, async (http) => {
      http.header('cache-control', 'no-store')
      return http.json(await answer(http), status)
    })
  }

  async function clientRequest(http: Http) {
    const body = await Parameters.ofBody(http.req.raw)
    const client = await authenticateClient(context.db, http.req.header('authorization'), body)
    return { client, body }
  }

  endpoint(['GET'], METADATA_PATH, async () => serverMetadata(context))
  endpoint(['GET'], `${AUTH_PATH}/jwks`, () => publicKeys(context))
  endpoint(['POST'], `${AUTH_PATH}/register`, (http) => register(context, http), 201)
  endpoint(['GET', 'POST'], `${AUTH_PATH}/userinfo`, (http) => userInfo(context, http))

  endpoint(['POST'], `${AUTH_PATH}/token`, async (http) => {
    const { client, body } = await clientRequest(http)
    const grantType = body.required('grant_type')
    if (grantType === 'authorization_code') return exchangeCode(context, client, body)
    if (grantType === 'refresh_token') return refresh(context, client, body)
    throw new OAuthError(
      'unsupported_grant_type',
      'grant_type must be authorization_code or refresh_token.',
    )
  })

  endpoint(['POST'], `${AUTH_PATH}/revoke`, async (http) => {
    const { client, body } = await clientRequest(http)
    await revoke(context, client, body.required('token'))
    return {}
  })

  app.onError(refuse)
  return app
}

async function register(context: Context, http: Http): Promise<object> {
  const query = new Parameters(new URL(http.req.url).searchParams)
  return registerClient(context, {
    metadata: await readJson(http.req.raw, SMALL_BODY),
    productRef: query.optional('product_ref') ?? query.optional('mcp_server_id'),
    resource: http.req.header('solvapay-resource'),
    network: networkOf(clientAddress(context, http)),
  })
}

async function userInfo(context: Context, http: Http): Promise<object> {
  const token = bearerOf(http.req.header('authorization'))
  const claims = await readAccessToken(context, token ?? '')
  const customer = claims && (await findCustomer(context.db, 'reference', claims.sub))
  if (!customer || (claims.sid && !(await grantStands(context.db, claims.sid)))) {
    throw new OAuthError('invalid_token', 'The token is missing, wrong, expired or revoked.')
  }
  const scopes = claims.scope.split(' ')
  return {
    sub: customer.reference,
    ...(scopes.includes('email') && { email: customer.email }),
    ...(scopes.includes('profile') && customer.name && { name: customer.name }),
  }
}

function refuse(error: Error, http: Http): Response {
  const { statusCode, message } = errorBody(error, http.var.log)
  let code = statusCode >= 500 ? 'server_error' : 'invalid_request'
  if (statusCode === 503) code = 'temporarily_unavailable'
  if (error instanceof OAuthError) code = error.code
  if (error instanceof RateLimitedError) code = 'temporarily_unavailable'
  if (code === 'invalid_token') http.header('www-authenticate', 'Bearer error="invalid_token"')
  if (code === 'invalid_client') http.header('www-authenticate', 'Basic realm="OAuth clients"')
  return http.json(errorFields(code, message), statusCode as ContentfulStatusCode)
}
