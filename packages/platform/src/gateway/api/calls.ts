import { isUtf8 } from 'node:buffer'
import type { Job } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import type { Context } from '../../context.js'
import { RequestError } from '../../errors.js'
import { bearerOf, idempotencyKeyOf } from '../../http/api.js'
import { readBytes } from '../../http/body.js'
import type { HttpEnv } from '../../http/env.js'
import { parseInput } from '../../http/route.js'
import { receiverOf } from '../../http/streams.js'
import { forwardedHeaders, withQuery } from '../headers.js'
import { invoke, MAX_BODY_BYTES } from '../invoke.js'
import { findJob, jobNotFound, jobView, startJob } from '../jobs.js'
import { callerOf } from '../keys.js'
import { NotCoveredError } from '../refusals.js'
import { endpointUrl } from '../services.js'

type Http = HttpContext<HttpEnv>

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']
const INVOKE = '/service/:serviceId/endpoint/:endpointId/invoke'
const RESULT_STATUSES = { PENDING: 202, RUNNING: 202, COMPLETED: 200, FAILED: 500 } as const

/** What a customer calls, with their service key. */
export function callRoutes(context: Context): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>()
  const keyOf = (http: Http) => bearerOf(http.req.header('authorization')) ?? ''

  async function targetOf(http: Http) {
    const { serviceId = '', endpointId = '' } = http.req.param()
    const key = keyOf(http)
    const { service, customerRef } = await callerOf(context.db, key, serviceId)
    const url = withQuery(endpointUrl(service, endpointId), new URL(http.req.url).search, key)
    return { service, customerRef, endpointId, url }
  }

  async function ownJob(http: Http): Promise<Job> {
    const { customerRef, service } = await callerOf(context.db, keyOf(http))
    const job = await findJob(context.db, parseInput(wire.identifier, http.req.param('requestId')))
    if (job?.customerRef !== customerRef || job.serviceId !== service.id) throw jobNotFound()
    return jobView(job, context.clock.now())
  }

  // Hono answers a HEAD by the GET route, and would drop a body that was paid for.
  app.use(`${INVOKE}/*`, async (http, next) => {
    if (http.req.method !== 'HEAD') return next()
    return http.body(null, 405, { allow: METHODS.join(', ') })
  })

  app.on(METHODS, INVOKE, async (http) => {
    const request = http.req.raw
    const invocation = {
      ...(await targetOf(http)),
      requestId: crypto.randomUUID(),
      method: request.method,
      headers: forwardedHeaders(request.headers, keyOf(http)),
      body: await readBytes(request, MAX_BODY_BYTES),
    }
    return invoke(context, invocation, receiverOf(http))
  })

  app.on(METHODS, `${INVOKE}/async`, async (http) => {
    const { url, ...target } = await targetOf(http)
    const started = await startJob(context, {
      ...target,
      tool: target.endpointId,
      search: url.search,
      payload: payloadOf(await readBytes(http.req.raw)),
      idempotencyKey: idempotencyKeyOf(http),
    })
    if ('limits' in started) throw new NotCoveredError(started.limits, context.clock.now())
    const requestId = started.job.id
    const callbackUrl = `${context.url}/api/usage/complete/${requestId}`
    const progressUrl = `${context.url}/api/requests/${requestId}/status`
    return http.json({ status: 'ACCEPTED', requestId, callbackUrl, progressUrl }, 202)
  })

  app.get('/requests/:requestId/status', async (http) => {
    const job = await ownJob(http)
    const { requestId, status, startTime, currentStage, percentageComplete } = job
    const { errorMessage, elapsedHours, currentCost } = job
    return http.json({
      requestId,
      status,
      startTime,
      currentStage,
      percentageComplete,
      errorMessage,
      elapsedHours,
      currentCost,
    })
  })

  app.get('/requests/:requestId/result', async (http) => {
    const { requestId, status, result, contentType, resultUrl, size, completedAt, errorMessage } =
      await ownJob(http)
    const answer = { requestId, status, result, contentType, resultUrl, size, completedAt }
    return http.json(
      { ...answer, errorMessage: errorMessage ?? undefined },
      RESULT_STATUSES[status],
    )
  })
  return app
}

/** A job's payload is the body's own JSON, or else its text as a string. */
function payloadOf(body: Buffer): string {
  if (!isUtf8(body)) {
    const message =
      "A job's body travels inside JSON, so it must be UTF-8 text. Encode other bytes as Base64."
    throw new RequestError(400, 'invalid_payload', message)
  }
  const text = new TextDecoder().decode(body)
  if (text === '') return 'null'
  try {
    JSON.parse(text)
    return text
  } catch {
    return JSON.stringify(text)
  }
}
