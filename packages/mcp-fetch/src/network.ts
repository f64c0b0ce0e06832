import { invalidOption, SolvaPayError } from '@solvapay/core'
import type { NetworkOptions } from './options.js'

export interface Answer {
  status: number
  headers: Headers
  text: string
}

/** Sends one request, and reads its whole answer within the time limit. It throws only if none came. */
export type Exchange = (url: string, init?: RequestInit) => Promise<Answer>

export function timeoutOf({ timeoutMs = 10_000 }: NetworkOptions): number {
  if (Number.isInteger(timeoutMs) && timeoutMs > 0 && timeoutMs < 2 ** 31) return timeoutMs
  throw invalidOption('timeoutMs must be a whole number of milliseconds.')
}

export function inTime<Result>(
  work: Promise<Result>,
  timeoutMs: number,
  what: string,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(unavailable(`${what} did not answer within ${timeoutMs} ms`)),
      timeoutMs,
    )
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export function createExchange(options: NetworkOptions): Exchange {
  const { fetch: send } = options
  const timeoutMs = timeoutOf(options)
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
