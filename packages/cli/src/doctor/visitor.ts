import { isLoopback, isSecureUrl } from '@solvapay/core'
import { isRecord, parseJson, readUpTo } from '@solvapay/core/client'
import { quote } from './findings.js'

const MAX_DOCUMENT_BYTES = 1024 * 1024

export type Document = Record<string, unknown>

/** Why something could not be had, worded to follow its address. */
export interface Failure {
  problem: string
  /** If it answered, but not with 200. */
  status?: number
}

/** Makes the requests of a client that has not signed in. It follows no redirect, and never waits long. */
export class Visitor {
  readonly server: URL
  readonly #timeoutMs: number

  constructor(server: URL, timeoutMs: number) {
    this.server = server
    this.#timeoutMs = timeoutMs
  }

  /** Why a client of this server could not safely use an address, if it could not. */
  objectionTo(address: unknown): string | undefined {
    if (typeof address !== 'string' || !URL.canParse(address)) return 'is not a URL'
    const url = new URL(address)
    if (isLoopback(url) && !isLoopback(this.server)) {
      return 'is a loopback address, which clients on other machines cannot reach'
    }
    return isSecureUrl(url) ? undefined : 'is not https'
  }

  /** Sends the server a ping, which opens no session and calls no tool. */
  async ping(token?: string): Promise<Pick<Response, 'status' | 'headers'> | Failure> {
    try {
      const response = await this.#fetch(this.server.href, {
        method: 'POST',
        headers: {
          accept: 'application/json, text/event-stream',
          'content-type': 'application/json',
          ...(token && { authorization: `Bearer ${token}` }),
        },
        body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' }),
      })
      await response.body?.cancel()
      return response
    } catch (error) {
      return this.#failure(error)
    }
  }

  async read(address: string): Promise<{ document: Document } | Failure> {
    const objection = this.objectionTo(address)
    if (objection) return { problem: objection }
    try {
      const response = await this.#fetch(address, { headers: { accept: 'application/json' } })
      if (response.status === 200) return await readDocument(response)
      await response.body?.cancel()
      return { problem: describeAnswer(response), status: response.status }
    } catch (error) {
      return this.#failure(error)
    }
  }

  /** The first document at any of these addresses, or what is wrong at the first of them. */
  async readFirst(addresses: string[]): Promise<{ address: string; document: Document } | Failure> {
    const failures: Failure[] = []
    for (const address of new Set(addresses)) {
      const answer = await this.read(address)
      if ('document' in answer) return { address, ...answer }
      failures.push({ ...answer, problem: `${quote(address)} ${answer.problem}` })
    }
    return failures[0] ?? { problem: 'There is nowhere to look' }
  }

  #fetch(address: string, init: RequestInit): Promise<Response> {
    const signal = AbortSignal.timeout(this.#timeoutMs)
    return fetch(address, { ...init, redirect: 'manual', signal })
  }

  #failure(error: unknown): Failure {
    const { name, cause } = error as Error
    if (name === 'TimeoutError') return { problem: `gave no answer in ${this.#timeoutMs / 1000} s` }
    const { code, message } = Object(cause) as NodeJS.ErrnoException
    return { problem: `cannot be reached (${code ?? message ?? name})` }
  }
}

export function describeAnswer({ status, headers }: Pick<Response, 'status' | 'headers'>): string {
  const location = headers.get('location')
  return location ? `redirects to ${quote(location)}` : `answers ${status}`
}

async function readDocument(response: Response): Promise<{ document: Document } | Failure> {
  // Iterated, so that a body that is too large is cancelled, and does not keep the command waiting.
  const bytes = await readUpTo(MAX_DOCUMENT_BYTES, response.body?.values() ?? null)
  if (!bytes) return { problem: 'is larger than 1 MiB' }
  const value = parseJson(new TextDecoder().decode(bytes))
  return isRecord(value) ? { document: value } : { problem: 'is not a JSON object' }
}
