import { SolvaPayError } from '@solvapay/core'
import { type Connection, exchange, resolveTimeout } from '@solvapay/core/client'
import type { NetworkOptions } from './options.js'

export interface Answer {
  status: number
  headers: Headers
  text: string
}

/** Sends one request, and reads its whole answer within the time limit. It throws only if none came. */
export type Exchange = (url: string, init?: RequestInit) => Promise<Answer>

export function createExchange(options: NetworkOptions): Exchange {
  const { fetch: send } = options
  const connection: Connection = {
    timeoutMs: resolveTimeout(options.timeoutMs),
    // A redirect would carry a token or a client's secret to a host that nobody chose.
    fetch: (url, init) => (send ?? fetch)(url, { ...init, redirect: 'manual' }),
  }
  return async (url, init = {}) => {
    try {
      const { response, text } = await exchange(connection, url, init)
      return { status: response.status, headers: response.headers, text }
    } catch (cause) {
      throw unavailable(`${url.split('?', 1)[0]} could not be reached`, cause)
    }
  }
}

/** Nothing can be said about a token just now. That is never the token's fault. */
export function unavailable(reason: string, cause?: unknown): SolvaPayError {
  return new SolvaPayError(`${reason}.`, { code: 'auth_unavailable', cause })
}
