import type { AuthInfo } from '@solvapay/mcp-core'

/** The Streamable HTTP transport on `Request` and `Response`, of either line of the MCP SDK. */
export interface HttpTransport {
  sessionId?: string | undefined
  handleRequest(request: Request, options?: { authInfo?: AuthInfo }): Promise<Response>
  close(): Promise<void>
}

export interface TransportSettings {
  sessionIdGenerator: (() => string) | undefined
  enableJsonResponse: boolean
}
