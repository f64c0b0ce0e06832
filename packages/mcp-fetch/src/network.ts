import { invalidOption, SolvaPayError } from '@solvapay/core'
import type { NetworkOptions } from './options.js'

export interface Answer {
  status: number
  headers: Headers
  text: string
}

/** Sends one request, and reads its whole answer within the time limit. It throws only if none came. */
export type Exchange = (url: string, init?: RequestInit) => Promise<Answer>

export function createExchange({ fetch: send, timeoutMs = 10_000 }: NetworkOptions): Exchange {
  if (!(Number.isInteger(timeoutMs) && timeoutMs > 0 && timeoutMs < 2 ** 31)) {
    throw invalidOption('timeoutMs must be a whole number of milliseconds.')
  }
  return async (url, init) => {
    try {
      // A redirect would carry a token or a client's secret to a host that nobody chose.
      const limits = { redirect: 'manual', signal: AbortSignal.timeout(timeoutMs) } as const
      const response = await (send ?? fetch)(url, { ...init, ...limits })
      return { status: response.status, headers: response.headers, text: await response.text() }
    } catch (cause) {
      throw unavailable(`${url.split('?', 1)[0]} could not be reached`, cause)
    }
  }
}

/** Nothing can be said about a token just now. That is never the token's fault. */
export function unavailable(reason: string, cause?: unknown): SolvaPayError {
  return new SolvaPayError(`${reason}.`, { code: 'auth_unavailable', cause })
}
