import type { MaybePromise } from '@solvapay/core'
import type { ToolExtra } from '@solvapay/mcp-core'
import type { AnyMcpServer } from './line.js'

type Result = Record<string, unknown>
type Handler = (request: { method: string }, extra: ToolExtra) => MaybePromise<Result>

/** Is given what the SDK's own handler answered, and gives what is sent. */
export type Interceptor = (method: string, result: Result, extra: ToolExtra) => MaybePromise<Result>

interface LowLevelServer {
  /** Version 2 may be given schemas between the two. */
  setRequestHandler(...methodThenHandler: [...unknown[], Handler]): void
}

/**
 * Puts `interceptor` after the handlers that `register` makes a new server install. Neither line of
 * the SDK has a hook on its lists, but both install a kind's handlers through the public
 * `setRequestHandler` when the first of that kind is registered.
 */
export function intercepting(
  server: AnyMcpServer,
  interceptor: Interceptor,
  register: () => void,
): void {
  const lowLevel = (server as AnyMcpServer & { server: LowLevelServer }).server
  const install = lowLevel.setRequestHandler
  lowLevel.setRequestHandler = (...given) => {
    const handler = given.at(-1) as Handler
    const intercepted: Handler = async (request, extra) =>
      interceptor(request.method, await handler(request, extra), extra)
    install.call(lowLevel, ...given.slice(0, -1), intercepted)
  }
  try {
    register()
  } finally {
    lowLevel.setRequestHandler = install
  }
}
