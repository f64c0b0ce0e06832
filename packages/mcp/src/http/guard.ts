import type { Addressed } from '@solvapay/mcp-core/internal'
import { type BridgeOptions, createMcpBridge, type McpHandler } from '@solvapay/mcp-fetch'
import type { Serving } from './serve.js'

export interface GuardOptions extends Omit<BridgeOptions, 'mcpMethods'> {
  /**
   * The IP address of a request's sender, for tools that limit by it. `runtime` is the handler's
   * second argument, whose type is yours to state. On Express the default is `req.ip`. Elsewhere
   * there is none, since only you know which header a proxy of yours overwrites.
   */
  getClientAddress?: ((request: Request, runtime: never) => string | null | undefined) | undefined
}

/** Puts the bridge in front of a way of serving, and notes on each request who sent it. */
export function guarded(options: GuardOptions, { serve, methods }: Serving): McpHandler {
  const handler = createMcpBridge({ ...options, mcpMethods: methods }).protect(serve)
  const { getClientAddress } = options
  if (!getClientAddress) return handler

  const handle = async (request: Request, runtime?: unknown) => {
    const sender: Addressed = {
      clientAddress: getClientAddress(request, runtime as never) || undefined,
    }
    return handler(Object.assign(request, sender))
  }
  return Object.assign(handle, { serves: handler.serves })
}
