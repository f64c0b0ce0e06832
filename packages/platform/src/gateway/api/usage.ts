import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import type * as z from 'zod'
import type { Context } from '../../context.js'
import { parseJson, readBytes, SMALL_BODY } from '../../http/body.js'
import type { HttpEnv } from '../../http/env.js'
import { parseInput } from '../../http/route.js'
import { type Ending, endJob, findJob, jobNotFound, markRunning } from '../jobs.js'
import { report } from '../reports.js'
import { findService } from '../services.js'
import { assertSigned } from '../signing.js'

const MAX_COMPLETION_BYTES = 5 * 1024 * 1024

/** What a backend calls, signed with its secret. */
export function usageRoutes(context: Context): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>()

  async function aboutJob<Body>(
    http: HttpContext<HttpEnv>,
    schema: z.ZodType<Body>,
    maxBytes: number,
  ) {
    const job = await findJob(context.db, parseInput(wire.identifier, http.req.param('requestId')))
    if (!job) throw jobNotFound()
    const bytes = await readBytes(http.req.raw, maxBytes)
    assertSigned(
      await findService(context.db, job.serviceId),
      http.req.raw.headers,
      bytes,
      job.timestamp,
    )
    return { job, body: parseInput(schema, parseJson(bytes)) }
  }

  app.post('/report', async (http) => {
    const bytes = await readBytes(http.req.raw, SMALL_BODY)
    const body = parseInput(wire.usageReport, parseJson(bytes))
    const service = await findService(context.db, body.serviceId)
    assertSigned(service, http.req.raw.headers, bytes)
    return http.json(await report(context, service, body))
  })

  app.post('/progress/:requestId', async (http) => {
    const { job, body } = await aboutJob(http, wire.jobProgress, SMALL_BODY)
    await markRunning(context.db, job.id, body)
    return http.json({ requestId: job.id, status: job.endedAt === null ? 'RUNNING' : job.status })
  })

  app.post('/complete/:requestId', async (http) => {
    const { job, body } = await aboutJob(http, wire.jobCompletion, MAX_COMPLETION_BYTES)
    return http.json({ requestId: job.id, status: await endJob(context, job, endingOf(body)) })
  })
  return app
}

/** As in AgentVend, a status that is not known counts as a success. */
function endingOf(completion: z.infer<typeof wire.jobCompletion>): Ending {
  const { status, result: given, contentType = null, resultUrl, errorMessage, units } = completion
  const result = typeof given === 'string' ? given : (JSON.stringify(given) ?? null)
  if (/^(failed|error)$/i.test(status)) {
    return { status: 'FAILED', errorMessage: errorMessage ?? result ?? 'The job failed.' }
  }
  return { status: 'COMPLETED', result: { result, contentType, resultUrl }, units }
}
