import { invalidOption, SolvaPayError, type WebhookEvent } from '@solvapay/core'
import { type BodySource, readEnv, readUpTo } from '@solvapay/core/client'
import { type HasHeaders, headerOf } from '../auth/user.js'
import { type Logger, resolveLogger } from '../config.js'
import type { HttpRequest, NodeResponse } from '../http/node-reply.js'
import { verifyWebhook } from './verify.js'

/** Anybody can send a body, and it must be read before it can be refused. */
const MAX_BODY_BYTES = 1024 * 1024

const STATUS_FOR_CODE = new Map([
  ['invalid_json', 400],
  ['invalid_signature', 401],
  ['body_too_large', 413],
])

/** The options of a webhook route. */
export interface WebhookOptions {
  /** The default is `SOLVAPAY_WEBHOOK_SECRET`. */
  secret?: string | undefined
  /** If it throws, the event is sent again. An event can come twice, so deduplicate on its `id`. */
  onEvent(event: WebhookEvent): unknown
  logger?: Logger | undefined
}

type Body = string | Uint8Array

/** A webhook route on `Request` and `Response`. */
export function solvapayWebhook(options: WebhookOptions): (request: Request) => Promise<Response> {
  const receive = receiver(options)
  return async (request) => {
    const { status, body } = await receive(request, () => readAll(request.body))
    return Response.json(body, { status })
  }
}

/** A webhook route for Express or `node:http`. Mount it before any JSON parser. */
export function solvapayWebhookMiddleware(
  options: WebhookOptions,
): (
  request: HttpRequest & AsyncIterable<Uint8Array>,
  response: Pick<NodeResponse, 'statusCode' | 'setHeader' | 'end'>,
) => Promise<void> {
  const receive = receiver(options)
  return async (request, response) => {
    const { status, body } = await receive(request, () => rawBodyOf(request))
    response.statusCode = status
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify(body))
  }
}

function receiver(options: WebhookOptions) {
  if (typeof options.onEvent !== 'function') throw invalidOption('A webhook route needs onEvent.')
  const logger = resolveLogger(options.logger)

  function failed(error: unknown, eventId?: string) {
    logger.error('A webhook could not be handled.', { eventId, error: String(error) })
    return { status: 500, body: { error: 'The event could not be handled.' } }
  }

  return async (request: HasHeaders, readBody: () => Promise<Body>) => {
    let event: WebhookEvent
    try {
      // Read now rather than at start-up, since a build may load a route with no variables set.
      const secret = options.secret || readEnv('SOLVAPAY_WEBHOOK_SECRET') || ''
      const signature = headerOf(request, 'sv-signature')
      event = verifyWebhook({ body: await readBody(), signature, secret })
    } catch (error) {
      const status = error instanceof SolvaPayError && STATUS_FOR_CODE.get(error.code ?? '')
      return status ? { status, body: { error: error.message } } : failed(error)
    }
    try {
      await options.onEvent(event)
      return { status: 200, body: { received: true } }
    } catch (error) {
      return failed(error, event.id)
    }
  }
}

async function rawBodyOf(
  request: HttpRequest & AsyncIterable<Uint8Array> & { readableEnded?: boolean },
): Promise<Body> {
  const { body } = request
  if (typeof body === 'string' || body instanceof Uint8Array) return body
  if (!request.readableEnded) return readAll(request)
  throw invalidOption('The webhook body was already parsed. Mount its route before express.json().')
}

async function readAll(body: BodySource): Promise<Uint8Array> {
  const bytes = await readUpTo(MAX_BODY_BYTES, body)
  if (bytes) return bytes
  throw new SolvaPayError('A webhook body is at most 1 MiB.', { code: 'body_too_large' })
}
