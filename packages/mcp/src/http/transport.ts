import type { AuthInfo } from '@solvapay/mcp-core'
import type { Addressed } from '@solvapay/mcp-core/internal'

/** The Streamable HTTP transport on `Request` and `Response`, of either line of the MCP SDK. */
export interface HttpTransport {
  sessionId?: string | undefined
  onmessage?: ((message: never, extra?: never) => void) | undefined
  handleRequest(request: Request, options?: { authInfo?: AuthInfo }): Promise<Response>
  send(message: never): Promise<void>
  close(): Promise<void>
}

export interface TransportSettings {
  sessionIdGenerator: (() => string) | undefined
  enableJsonResponse: boolean
  maxRequestBodySize: number | undefined
}

interface Message {
  id?: unknown
  method?: string
  params?: { requestId?: unknown }
}

/** Has every request on a connected transport run once, and end. By itself it sees to neither. */
export function superviseRequests(transport: HttpTransport): void {
  const deliver = transport.onmessage
  const seen = new Set<unknown>()
  transport.onmessage = (message, extra) => {
    const { id, method, params }: Message = message
    if (method !== undefined && id !== undefined && transport.sessionId === undefined) {
      // A batch that repeats an id would be charged for twice, and answered once.
      if (seen.has(id)) return
      seen.add(id)
    }
    deliver?.(message, extra)
    if (method === 'notifications/cancelled') {
      // A server does not answer a cancelled request, whose HTTP response would then stay open.
      const error = { code: -32800, message: 'Request cancelled' }
      transport.send({ jsonrpc: '2.0', id: params?.requestId, error } as never).catch(() => {})
    }
  }
}

/**
 * Version 1 gives a tool a copy of its request's headers, where version 2 gives the request. This
 * puts the address on that copy. A session keeps the address that opened it.
 */
export function passAddressOn(transport: HttpTransport, { clientAddress }: Addressed): void {
  const deliver = transport.onmessage
  transport.onmessage = (message, extra) => {
    const { requestInfo }: { requestInfo?: Addressed } = extra ?? {}
    if (requestInfo) requestInfo.clientAddress = clientAddress
    deliver?.(message, extra)
  }
}

/** Calls `onCancel` if the reader of an event stream gives up, which is how some runtimes report a hang-up. */
export function watchStream(response: Response, onCancel: () => void): Response {
  const isStream = response.headers.get('content-type')?.startsWith('text/event-stream')
  const reader = isStream ? response.body?.getReader() : undefined
  if (!reader) return response
  const body = new ReadableStream({
    async pull(controller) {
      const { done, value } = await reader.read()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: (reason) => reader.cancel(reason).finally(onCancel),
  })
  return new Response(body, response)
}
