/** What the transport learned when it verified the caller's token. */
export interface AuthInfo {
  token: string
  clientId: string
  scopes: string[]
  expiresAt?: number | undefined
  extra?: Record<string, unknown> | undefined
}

/** How far a call has come, in the terms of MCP's progress notification. */
export interface ProgressUpdate {
  progress: number
  total?: number | undefined
  message?: string | undefined
}

type ProgressNotification = {
  method: 'notifications/progress'
  params: ProgressUpdate & { progressToken: string | number }
}

/** An HTTP request that was given its sender's IP address. It is no header, so a client cannot type it. */
export interface Addressed {
  clientAddress?: string | undefined
}

type RequestInfo = Addressed & { headers: Record<string, string | string[] | undefined> }

/** The parts that we read of the last argument which an MCP server gives a tool's callback. */
export interface ToolExtra {
  authInfo?: Partial<AuthInfo> | undefined
  signal?: AbortSignal | undefined
  _meta?: { progressToken?: string | number | undefined } | undefined
  /** The HTTP request that carried the call, if there was one. */
  requestInfo?: RequestInfo | undefined
  sessionId?: string | undefined
  sendNotification?(notification: ProgressNotification): Promise<void>
}

/** The same, as version 2 of the MCP SDK gives it. */
interface V2Context extends ToolExtra {
  mcpReq?: Pick<ToolExtra, 'signal' | '_meta'> & { notify: ToolExtra['sendNotification'] }
  http?: {
    authInfo?: ToolExtra['authInfo']
    req?: Addressed & { headers: Iterable<[string, string]> }
  }
}

/** A tool callback's last argument, from either line of the MCP SDK, in the one shape that we read. */
export function readExtra(given: ToolExtra | undefined): ToolExtra | undefined {
  const { mcpReq, http } = (given ?? {}) as V2Context
  if (!mcpReq) return given
  return {
    authInfo: http?.authInfo,
    signal: mcpReq.signal,
    _meta: mcpReq._meta,
    requestInfo: http?.req && {
      headers: Object.fromEntries(http.req.headers),
      clientAddress: http.req.clientAddress,
    },
    sendNotification: mcpReq.notify,
    ...given,
  }
}

/** Does nothing if the client did not ask for progress. A client that has left must not fail the work. */
export async function sendProgress(
  extra: ToolExtra | undefined,
  update: ProgressUpdate,
): Promise<void> {
  const progressToken = extra?._meta?.progressToken
  if (progressToken === undefined) return
  await extra
    ?.sendNotification?.({ method: 'notifications/progress', params: { ...update, progressToken } })
    .catch(() => {})
}
