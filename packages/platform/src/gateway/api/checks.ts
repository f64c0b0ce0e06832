import { isSameDigest } from '@solvapay/core/client'
import * as wire from '@solvapay/core/wire'
import { Hono } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type * as z from 'zod'
import type { Context } from '../../context.js'
import { RequestError } from '../../errors.js'
import { bearerOf } from '../../http/api.js'
import { readJson, SMALL_BODY } from '../../http/body.js'
import type { HttpEnv } from '../../http/env.js'
import { errorBody } from '../../http/errors.js'
import { parseInput } from '../../http/route.js'
import { readAccessToken } from '../../oauth/access-tokens.js'
import { toSeconds } from '../../time.js'
import { estimateOf, lookAhead } from '../estimate.js'
import { type Caller, callerOf } from '../keys.js'
import { getService, type Service } from '../services.js'
import { signMessage, userContextOf } from '../signing.js'

/** Questions about a key or a cost. They reserve nothing. */
export function checkRoutes(context: Context): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>()

  /** The secret is required, since a signed answer in a customer's hands might be passed off as the backend's. */
  async function checkedCaller(check: z.infer<typeof wire.serviceKeyCheck>): Promise<Caller> {
    const caller = await callerOf(context.db, check.serviceKey, check.serviceId)
    if (isSameDigest(check.serviceSecret ?? '', caller.service.secret)) return caller
    // SDKs report any 401 as a bad key, so this is where a merchant finds the cause.
    context.log.warn({ serviceId: caller.service.id }, 'a key was checked without the right secret')
    throw new RequestError(
      401,
      'invalid_service_secret',
      "serviceSecret is not this service's secret.",
    )
  }

  app.post('/service-keys/validate', async (http) => {
    const check = parseInput(wire.serviceKeyCheck, await readJson(http.req.raw, SMALL_BODY))
    const { service, customerRef, keyRef } = await checkedCaller(check)
    const outlook = await context.ledger(lookAhead(customerRef, service, 0))
    const { quotaRemaining: _, ...user } = userContextOf(service, outlook)
    const ids = { serviceId: service.id, serviceKeyId: keyRef }
    return signed(service, { valid: true, ...user, ...ids, validationSchemaVersion: 2 }, 200)
  })

  app.post('/service-keys/estimate-usage', async (http) => {
    const input = parseInput(wire.keyEstimateInput, await readJson(http.req.raw, SMALL_BODY))
    const { service, customerRef } = await checkedCaller(input)
    const outlook = await context.ledger(lookAhead(customerRef, service, input.estimatedUnits))
    const { estimate, status } = estimateOf(service, outlook)
    return signed(service, { ...estimate, estimateSchemaVersion: 1 }, status)
  })

  app.post('/billing/usage/estimate', async (http) => {
    const claims = await readAccessToken(context, bearerOf(http.req.header('authorization')) ?? '')
    if (!claims) {
      throw new RequestError(401, 'invalid_token', 'This needs an access token of this platform.')
    }
    const input = parseInput(wire.userEstimateInput, await readJson(http.req.raw, SMALL_BODY))
    if (input.userId !== claims.sub) return http.body(null, 403)

    const service = await getService(context.db, input.serviceId)
    const outlook = await context.ledger(lookAhead(claims.sub, service, input.estimatedUnits))
    const { estimate, status } = estimateOf(service, outlook)
    return jsonText(
      JSON.stringify(estimate, (_name, value) => value ?? undefined),
      status,
    )
  })

  return app.onError((error, http) => {
    const { statusCode, message } = errorBody(error, http.var.log)
    return http.json({ valid: false, error: message }, statusCode as ContentfulStatusCode)
  })
}

function signed({ secret }: Service, answer: object, status: number): Response {
  const body = JSON.stringify({ ...answer, timestamp: toSeconds(Date.now()) })
  return jsonText(body, status, signMessage(secret, body))
}

function jsonText(body: string, status: number, headers?: Record<string, string>): Response {
  return new Response(body, { status, headers: { 'content-type': 'application/json', ...headers } })
}
