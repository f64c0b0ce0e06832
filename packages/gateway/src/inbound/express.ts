import { AgentVendHeaders, invalidOption } from '@solvapay/core'
import { parseJson } from '@solvapay/core/client'
import {
  createAdmission,
  type GatewayCall,
  type GatewayMiddlewareOptions,
  type Rejection,
  reject,
} from './admission.js'

interface NodeRequest extends AsyncIterable<Uint8Array> {
  headers: Record<string, string | string[] | undefined>
  readableEnded?: boolean
}

/** What parsers, and this middleware, add to a request. */
interface Additions {
  body?: unknown
  rawBody?: unknown
  gatewayCall?: GatewayCall
}

interface NodeResponse {
  statusCode: number
  setHeader(name: string, value: string): unknown
  end(body: string): unknown
}

/** What `gatewayMiddleware` gives, for Express. */
export type GatewayMiddleware = (
  request: NodeRequest,
  response: NodeResponse,
  next: (error?: unknown) => void,
) => void

const JSON_TYPE = /^application\/([^;]+\+)?json\s*(;|$)/i

/**
 * For Express 4 and 5: lets through only what the gateway signed. Mount it before any body parser.
 * It sets `req.body` to the parsed JSON, or for any other type to the bytes.
 */
export function gatewayMiddleware(options: GatewayMiddlewareOptions = {}): GatewayMiddleware {
  const admit = createAdmission(options)

  async function prepare(request: NodeRequest & Additions): Promise<Rejection | undefined> {
    const wasRead = request.readableEnded
    const call = await admit(request.headers, wasRead ? keptBytes(request) : request)
    if ('status' in call) return call

    if (!wasRead) {
      const body = bodyOf(request, call.rawBody)
      if (body === undefined) return reject(400, 'invalid_json', 'The body is not valid JSON.')
      // `_body` tells the parsers of Express 4 that there is nothing left for them to read.
      Object.assign(request, { body, _body: true })
    }
    if (call.user.quotaRemaining === null) {
      delete request.headers[AgentVendHeaders.QUOTA_REMAINING.toLowerCase()]
    }
    request.gatewayCall = call
    return undefined
  }

  return (request, response, next) => {
    prepare(request).then((rejection) => (rejection ? refuse(response, rejection) : next()), next)
  }
}

/** The caller and the body's bytes. It throws for a request that `gatewayMiddleware` did not pass. */
export function gatewayCallOf(request: object): GatewayCall {
  const { gatewayCall } = request as Additions
  if (gatewayCall) return gatewayCall
  throw invalidOption('This request was not verified. Mount gatewayMiddleware() before its route.')
}

/** JSON that is written out again has other bytes, so only a parser's copy of them will do. */
function keptBytes({ gatewayCall, rawBody, body, headers }: NodeRequest & Additions): Uint8Array[] {
  const kept = [gatewayCall?.rawBody, rawBody, body].find((copy) => copy instanceof Uint8Array)
  if (kept) return [kept]
  if (!headers['transfer-encoding'] && !Number(headers['content-length'])) return []
  throw invalidOption(
    'A body parser has read the request, so its signature cannot be checked. Mount ' +
      'gatewayMiddleware() before express.json(), or have the parser keep the bytes in req.rawBody.',
  )
}

/** Undefined for JSON that does not parse. */
function bodyOf({ headers }: NodeRequest, bytes: Uint8Array<ArrayBuffer>): unknown {
  const isJson = JSON_TYPE.test(String(headers['content-type'])) && !headers['content-encoding']
  if (isJson) return bytes.length === 0 ? {} : parseJson(new TextDecoder().decode(bytes))
  // A Buffer where the runtime has them, as `express.raw()` gives and `res.send()` expects.
  const runtime = globalThis as { Buffer?: { from(buffer: ArrayBuffer): Uint8Array } }
  return runtime.Buffer?.from(bytes.buffer) ?? bytes
}

function refuse(response: NodeResponse, { status, body }: Rejection): void {
  response.statusCode = status
  response.setHeader('content-type', 'application/json')
  // The rest of the body is still on the connection, so no other request can follow it.
  if (status === 413) response.setHeader('connection', 'close')
  response.end(JSON.stringify(body))
}
