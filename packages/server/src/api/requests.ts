import { NotFoundError } from '@solvapay/core'
import type { ApiRequest, Transport } from './transport.js'

/** What every write takes. */
export interface WriteOptions {
  /** Send the same key with a retry, and the write happens once. `fromPayload` makes one. */
  idempotencyKey?: string | undefined
}

/** A write's input, with an optional `idempotencyKey`. */
export type Idempotent<Input> = Input & WriteOptions

/** Which page of a list to give. */
export interface PageInput {
  limit?: number | undefined
  offset?: number | undefined
}

/** The shapes that the API's requests take. */
export function requestsOn(send: Transport) {
  const write =
    (method: 'POST' | 'PUT' | 'PATCH') =>
    <Answer>(path: string, { idempotencyKey, ...body }: Idempotent<object>) =>
      send<Answer>(method, path, { body, idempotencyKey })

  return {
    send,
    get: <Answer>(path: string, query?: ApiRequest['query']) =>
      send<Answer>('GET', path, { query }),
    post: write('POST'),
    put: write('PUT'),
    patch: write('PATCH'),

    /** What is already gone counts as deleted, so that a deletion can be repeated. */
    async remove(path: string, { idempotencyKey }: WriteOptions = {}): Promise<void> {
      try {
        await send('DELETE', path, { idempotencyKey })
      } catch (error) {
        if (!(error instanceof NotFoundError)) throw error
      }
    },

    /** Every page of a list. */
    async listAll<Item>(path: string, field: string, filter?: ApiRequest['query']) {
      const items: Item[] = []
      for (;;) {
        const query = { ...filter, limit: 100, offset: items.length }
        const page = await send<Item[] | Record<string, unknown>>('GET', path, { query })
        if (Array.isArray(page)) return page
        const found = page[field] as Item[]
        items.push(...found)
        if (found.length === 0 || !(items.length < Number(page.total))) return items
      }
    },
  }
}

export type Requests = ReturnType<typeof requestsOn>
