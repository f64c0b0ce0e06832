import type { Logger } from 'pino'

/** What the first middleware leaves on every request. */
export interface HttpEnv {
  Variables: { log: Logger; requestId: string }
}
