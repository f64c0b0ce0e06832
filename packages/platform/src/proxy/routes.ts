import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import { cors } from 'hono/cors'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Context } from '../context.js'
import { notFound } from '../errors.js'
import { clientAddress, networkOf } from '../http/client-address.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import { parseInput } from '../http/route.js'
import { receiverOf } from '../http/streams.js'
import { assertNotGuessing, presentedLicense } from '../licenses/admission.js'
import { refusalOf } from '../licenses/license.js'
import { findProject, PROXY_PATH } from '../licenses/projects.js'
import { errorMessage } from './messages.js'
import { Meter } from './meter.js'
import { post, type RunningCalls } from './post.js'
import { keyError } from './refusals.js'
import { relay } from './relay.js'
import { askUpstream, headersFor, type Visit } from './upstream.js'

const PATH = `${PROXY_PATH}/:productRef/mcp`
const SERVER_ERROR = -32000
const RPC_CODES: Record<string, number> = {
  invalid_json: -32700,
  invalid_request: -32600,
  validation_failed: -32600,
}

/** A merchant's own MCP server, behind license keys. */
export function proxyRoutes(context: Context): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>()
  const running: RunningCalls = new Map()

  // Any page may call, since the key is the only credential and no cookie is read.
  app.use(PATH, cors({ exposeHeaders: ['mcp-session-id', 'retry-after'] }))
  app.post(PATH, async (http) => post(await visitOf(context, http), running))
  app.on(['GET', 'DELETE'], PATH, async (http) => {
    const visit = await visitOf(context, http)
    const { license, hangUp } = visit
    const lapse = refusalOf(license, context.clock.now())
    if (lapse && http.req.method === 'GET') throw keyError(context, license.productRef, lapse)

    const signals = [hangUp, context.lifetime.stopping]
    const upstream = await askUpstream(visit, { headers: headersFor(visit), signals })
    const meter = new Meter(context, license)
    return relay(visit, { upstream, meter, refusals: [], isBatch: false })
  })

  app.onError((error, http) => {
    const { statusCode, code = '', message } = errorBody(error, http.var.log)
    if (statusCode === 401) http.header('www-authenticate', 'Bearer error="invalid_token"')
    http.header('content-type', 'application/json')
    const body = errorMessage(null, RPC_CODES[code] ?? SERVER_ERROR, message, { code })
    return http.body(body, statusCode as ContentfulStatusCode)
  })
  return app
}

async function visitOf(context: Context, http: HttpContext<HttpEnv>): Promise<Visit> {
  const productRef = parseInput(wire.identifier, http.req.param('productRef'))
  const project = await findProject(context.db, 'productRef', productRef)
  if (!project?.upstreamUrl) throw notFound('Proxy', productRef)

  const network = networkOf(clientAddress(context, http))
  await assertNotGuessing(context, network)
  const pasted = http.req.header('authorization')?.replace(/^Bearer\b/i, '')
  const license = await presentedLicense(context, { productRef, pasted, network })
  if (typeof license === 'string') throw keyError(context, productRef, license)
  if (refusalOf(license, context.clock.now()) === 'key_revoked') {
    throw keyError(context, productRef, 'key_revoked')
  }
  return {
    context,
    project: { ...project, upstreamUrl: project.upstreamUrl },
    license,
    request: http.req.raw,
    ...receiverOf(http),
  }
}
