import { APIConnectionError, SolvaPayError } from '../errors.js'
import { withDeadline } from './timers.js'

/** How requests are sent, and how long each may take. */
export interface Connection {
  timeoutMs: number
  fetch(url: string, init: RequestInit): Promise<Response>
}

/** One request and the whole of its answer, within the time limit. */
export async function exchange(config: Connection, url: string, init: RequestInit) {
  const controller = new AbortController()
  try {
    return await withDeadline(config.timeoutMs, async () => {
      const response = await config.fetch(url, { ...init, signal: controller.signal })
      return { response, text: await response.text() }
    })
  } catch (cause) {
    controller.abort()
    if (cause instanceof SolvaPayError) throw cause
    const { code } = Object((cause as Error | undefined)?.cause) as { code?: unknown }
    const detail = typeof code === 'string' ? ` (${code})` : ''
    throw new APIConnectionError(`The billing platform could not be reached${detail}.`, {
      code: 'connection_failed',
      cause,
    })
  }
}
