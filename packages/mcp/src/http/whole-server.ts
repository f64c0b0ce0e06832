import type { SolvaPayLike } from '@solvapay/mcp-core'
import type { BridgeOptions } from '@solvapay/mcp-fetch'
import type { AnyMcpServer, SdkLine } from '../line.js'
import { type ServerOptions, serverFactory } from '../server.js'
import { notesOf } from '../server-notes.js'
import type { GuardOptions } from './guard.js'
import type { ServingOptions } from './serve.js'

export type HandlerOptions<Transport> = GuardOptions & ServingOptions<Transport>

export type WholeServerOptions<
  Server extends AnyMcpServer,
  Transport,
  Client extends SolvaPayLike,
> = ServerOptions<Server, Client> & HandlerOptions<Transport>

/** A handler's options, with the server that they describe and what their `solvaPay` already knows. */
export function withServer<Server extends AnyMcpServer, Transport, Client extends SolvaPayLike>(
  line: SdkLine<Server>,
  options: WholeServerOptions<Server, Transport, Client>,
): HandlerOptions<Transport> & { server: () => Server } {
  // Here `apiBaseUrl` may be a private address, which the widget's CSP would publish.
  const server = serverFactory(line, { ...options, apiBaseUrl: undefined })
  // Built once now, so that a mistake in a tool's definition stops the start and not each request.
  const notes = notesOf(server())
  const askedFor = options.buildTransport ? undefined : notes?.maxMessageBytes
  const known = options.solvaPay as Pick<BridgeOptions, 'apiBaseUrl'>
  return {
    ...options,
    apiBaseUrl: options.apiBaseUrl ?? known.apiBaseUrl,
    logger: options.logger ?? options.solvaPay.logger,
    maxMessageBytes: options.maxMessageBytes ?? askedFor,
    server,
  }
}
