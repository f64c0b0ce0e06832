import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Logger } from 'pino'

export interface HttpEnv {
  /** Empty for a request from the same process, which has no socket. */
  Bindings: { incoming?: IncomingMessage; outgoing?: ServerResponse }
  /** What the first middleware leaves on every request. */
  Variables: { log: Logger; requestId: string }
}
