import type { LicenseRefusal } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type * as z from 'zod'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { readJson, SMALL_BODY } from '../http/body.js'
import { clientAddress, networkOf } from '../http/client-address.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import { parseInput } from '../http/route.js'
import { extendHold, releaseHold } from '../ledger/rules/holds.js'
import { countAgainst } from '../rate-limits.js'
import { MINUTE } from '../time.js'
import { activate, deactivate } from './activations.js'
import { admitCall, assertNotGuessing, countWrongGuess, presentedLicense } from './admission.js'
import { lockLicense } from './keys.js'
import { type License, refusalOf } from './license.js'
import { findProject, pricingUrl } from './projects.js'
import {
  type CallRefusal,
  captureForLicense,
  holdForLicense,
  holdIdOf,
  useLicense,
} from './rules.js'
import { validate } from './validation.js'

type Http = HttpContext<HttpEnv>

const STATUSES: Record<CallRefusal['error'], ContentfulStatusCode> = {
  no_license_key: 400,
  invalid_key_format: 400,
  invalid_api_key: 401,
  insufficient_credits: 402,
  spend_cap: 402,
  key_inactive: 403,
  key_expired: 403,
  key_revoked: 403,
  tool_not_allowed: 403,
  key_not_found: 404,
  request_limit_exceeded: 429,
}

/** Vend's routes. The project key is public, so it only names a product: the license is the credential. */
export function projectApi(context: Context): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>()

  /** Checks the project key, the body and the limits, and finds the license that the body presents. */
  async function receive<
    Body extends { key?: string | undefined; license_key?: string | undefined },
  >(
    http: Http,
    schema: z.ZodType<Body>,
  ): Promise<{ body: Body; license: License | LicenseRefusal; productRef: string }> {
    const network = networkOf(clientAddress(context, http))
    const input = await readJson(http.req.raw, SMALL_BODY)
    // Work that has begun may always end, whatever the limits say by then.
    const isEnding = schema === (wire.licenseHoldInput as z.ZodType) && Object(input).op !== 'hold'
    if (!isEnding) await assertNotGuessing(context, network)
    const project = await findProject(
      context.db,
      'projectKey',
      http.req.header('x-vend-api-key') ?? '',
    )
    if (!project) {
      await countWrongGuess(context, network)
      throw new RequestError(
        401,
        'invalid_api_key',
        'The x-vend-api-key header is not a project key of this platform.',
      )
    }
    const { productRef } = project
    const body = parseInput(schema, input)
    const license = await presentedLicense(context, {
      productRef,
      pasted: body.key ?? body.license_key,
      network,
    })
    // Only a key in force counts for the project, or a stranger could use everyone's limit up.
    if (typeof license !== 'string' && !isEnding) {
      const limit = {
        name: 'requests for this project',
        most: context.projectRequestsPerMinute,
        windowMs: MINUTE,
      }
      const isLapsed = refusalOf(license, context.clock.now()) !== undefined
      await countAgainst(context, limit, isLapsed ? license.reference : productRef)
    }
    return { body, license, productRef }
  }

  app.post('/api/v1/keys/validate', async (http) => {
    const started = performance.now()
    const { license, productRef } = await receive(http, wire.validationInput)
    const answer =
      typeof license === 'string'
        ? { valid: false, reason: license, pricingUrl: pricingUrl(context, productRef) }
        : await validate(context, license)
    return http.json({ ...answer, _meta: { ms: Math.round(performance.now() - started) } })
  })

  app.post('/api/v1/keys/activate', async (http) => {
    const { body, license } = await receive(http, wire.activationRequest)
    const outcome =
      typeof license === 'string'
        ? { reason: license }
        : await context.transaction((tx) => activate(tx, license.reference, body))
    if ('reason' in outcome) return http.json({ activated: false, success: false, ...outcome })
    const { id } = outcome.activation
    return http.json({ activated: true, success: true, instanceId: id, activationId: id })
  })

  app.post('/api/v1/keys/deactivate', async (http) => {
    const { body, license } = await receive(http, wire.deactivationRequest)
    if (typeof license === 'string') return http.json({ deactivated: false, reason: license })
    const deactivated = await context.transaction(async (tx) =>
      deactivate(tx, await lockLicense(tx, license.reference), body),
    )
    return http.json(
      deactivated ? { deactivated } : { deactivated, reason: 'activation_not_found' },
    )
  })

  app.post('/api/v1/usage', async (http) => {
    const { body, license } = await receive(http, wire.licenseUsageInput)
    if (typeof license === 'string') return refuse(http, { error: license })
    const call = { license, door: 'program', tool: body.tool_name, count: body.count } as const
    const details = body.metadata ? JSON.stringify({ metadata: body.metadata }) : null
    const refusal = await admitCall(context, call, useLicense(call, { id: body.id, details }))
    return refusal ? refuse(http, refusal) : http.json({ recorded: true })
  })

  app.post('/api/v1/holds', async (http) => {
    const { body, license } = await receive(http, wire.licenseHoldInput)
    if (typeof license === 'string') return refuse(http, { error: license })
    if (body.op !== 'hold') {
      const hold = await context.ledger(changeHold(license, body)).catch(async (error) => {
        // Otherwise "no such hold" would tell a guesser that the key is right.
        await assertNotGuessing(context, networkOf(clientAddress(context, http)))
        throw error
      })
      return http.json({ status: hold.status })
    }

    const call = { license, door: 'program', tool: body.tool_name, count: body.count } as const
    const refusal = await admitCall(
      context,
      call,
      holdForLicense(call, { id: body.id, ttlMs: body.ttl_ms }),
    )
    return refusal ? refuse(http, refusal) : http.json({ status: 'open' })
  })

  app.onError((error, http) => {
    const { statusCode, code, message } = errorBody(error, http.var.log)
    const verdict = code === 'invalid_api_key' && { valid: false, reason: code }
    return http.json({ error: code, message, ...verdict }, statusCode as ContentfulStatusCode)
  })
  return app
}

function changeHold(
  license: License,
  body: Exclude<z.infer<typeof wire.licenseHoldInput>, { op: 'hold' }>,
) {
  const customer = { customerRef: license.customerRef }
  const id = holdIdOf(license, body.id)
  if (body.op === 'extend') return extendHold(customer, id, body.ttl_ms)
  return body.op === 'capture'
    ? captureForLicense(license, 'program', body.id)
    : releaseHold(customer, id)
}

function refuse(http: Http, refusal: CallRefusal): Response {
  return http.json(refusal, STATUSES[refusal.error])
}
