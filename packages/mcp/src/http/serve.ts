import { invalidOption } from '@solvapay/core'
import type { Addressed } from '@solvapay/mcp-core/internal'
import type { AuthInfo, ServeMcp } from '@solvapay/mcp-fetch'
import { Sessions } from './sessions.js'
import {
  type HttpTransport,
  passAddressOn,
  superviseRequests,
  type TransportSettings,
  watchStream,
} from './transport.js'

const MODES = ['sse-stateless', 'json-stateless', 'sse-stateful'] as const

/** Whether answers are streamed, and whether sessions are kept. */
export type McpHandlerMode = (typeof MODES)[number]

export interface ServingOptions<Transport> {
  /**
   * The default, `sse-stateless`, runs on any number of processes. `json-stateless` never streams,
   * and so drops progress. `sse-stateful` keeps sessions in this process.
   */
  mode?: McpHandlerMode | undefined
  /** Names a session. Giving one makes `sse-stateful` the default. */
  sessionIdGenerator?: (() => string) | undefined
  /** The largest request that is read. The default is 4 MiB, or what a whole server's tools ask for. */
  maxMessageBytes?: number | undefined
  /** Makes each transport, in place of `mode`. If it gives one a session, that is kept. */
  buildTransport?: (() => Transport) | undefined
}

export interface Serving {
  serve: ServeMcp
  /** The HTTP methods that it takes. */
  methods: string[]
}

interface Parts<Transport> {
  createTransport(settings: TransportSettings): Transport
  /** Puts a server behind a transport. */
  connect(transport: Transport): Promise<void>
}

/** Serves the revisions of MCP that open with `initialize`. No request waits for another. */
export function serveWithTransports<Transport extends HttpTransport>(
  options: ServingOptions<Transport>,
  { createTransport, connect }: Parts<Transport>,
): Serving {
  const settings = settingsOf(options)
  const { buildTransport = () => createTransport(settings) } = options
  const sessions =
    settings.sessionIdGenerator || options.buildTransport ? new Sessions() : undefined

  const serve: ServeMcp = async (request, { authInfo }) => {
    const caller = authInfo?.extra?.customer_ref
    const sessionId = request.headers.get('mcp-session-id')
    if (sessions && sessionId !== null) {
      const transport = sessions.use(sessionId, caller)
      if (!transport) return refusal(404, -32001, 'Session not found')
      const response = await transport.handleRequest(request, { authInfo })
      if (request.method === 'DELETE' && response.ok) sessions.end(sessionId)
      return response
    }
    if (request.method !== 'POST') {
      return refusal(405, -32000, 'Method not allowed without a session.')
    }

    const transport = buildTransport()
    await connect(transport)
    superviseRequests(transport)
    passAddressOn(transport, request as Addressed)
    const response = await answerUnlessLeft(transport, request, authInfo)
    if (transport.sessionId !== undefined) sessions?.add(transport.sessionId, transport, caller)
    return response
  }
  return { serve, methods: sessions ? ['POST', 'GET', 'DELETE'] : ['POST'] }
}

/** Without a session, closing the transport aborts its handlers, so a call whose caller has left is free. */
function answerUnlessLeft(
  transport: HttpTransport,
  request: Request,
  authInfo: AuthInfo | undefined,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    function leave(): void {
      if (transport.sessionId === undefined) transport.close().catch(() => {})
      resolve(refusal(400, -32000, 'The caller has left.'))
    }
    if (request.signal.aborted) leave()
    else {
      request.signal.addEventListener('abort', leave)
      transport
        .handleRequest(request, { authInfo })
        .then((response) => resolve(watchStream(response, leave)), reject)
    }
  })
}

function settingsOf(options: ServingOptions<unknown>): TransportSettings {
  const { sessionIdGenerator, mode = sessionIdGenerator ? 'sse-stateful' : 'sse-stateless' } =
    options
  if (!MODES.includes(mode)) throw invalidOption(`mode must be one of ${MODES.join(', ')}.`)
  if (options.buildTransport && (options.mode || sessionIdGenerator)) {
    throw invalidOption('Give buildTransport, or mode and sessionIdGenerator, but not both.')
  }
  const { maxMessageBytes } = options
  if (maxMessageBytes !== undefined) {
    if (options.buildTransport) {
      throw invalidOption('A transport from buildTransport has its own limit, not maxMessageBytes.')
    }
    if (!Number.isSafeInteger(maxMessageBytes) || maxMessageBytes < 1) {
      throw invalidOption('maxMessageBytes must be a whole number of bytes.')
    }
  }
  if (mode !== 'sse-stateful' && sessionIdGenerator) {
    throw invalidOption(`The mode ${mode} has no sessions, and takes no sessionIdGenerator.`)
  }
  return {
    sessionIdGenerator:
      mode === 'sse-stateful' ? (sessionIdGenerator ?? (() => crypto.randomUUID())) : undefined,
    enableJsonResponse: mode === 'json-stateless',
    maxRequestBodySize: maxMessageBytes,
  }
}

function refusal(status: number, code: number, message: string): Response {
  return Response.json({ jsonrpc: '2.0', id: null, error: { code, message } }, { status })
}
