import type { HasHeaders } from '../auth/user.js'

// Only the parts of Express, Fastify and Node that are used, so that none of them is a dependency.

/** The request of Express or Fastify. */
export interface HttpRequest extends HasHeaders {
  headers: Record<string, string | string[] | undefined>
  method?: string | undefined
  body?: unknown
  params?: unknown
  query?: unknown
}

/** Node's `ServerResponse`. */
export interface NodeResponse {
  statusCode: number
  readonly headersSent: boolean
  readonly writableEnded: boolean
  readonly destroyed: boolean
  readonly errored?: unknown
  setHeader(name: string, value: string): unknown
  appendHeader(name: string, value: string): unknown
  write(chunk: Uint8Array, written: () => void): boolean
  end(text?: string): unknown
  destroy(error?: Error): unknown
  once(event: 'close', listener: () => void): unknown
}

interface ExpressReply extends NodeResponse {
  status(code: number): ExpressReply
  json(body: unknown): unknown
}

interface FastifyReply {
  raw: NodeResponse
  status(code: number): unknown
}

/** The reply of Express or Fastify. */
export type HttpReply = ExpressReply | FastifyReply

/** One way to answer, and to learn how the answer ended, under Express and Fastify alike. */
export class NodeReply {
  readonly raw: NodeResponse
  /** Aborts when the caller hangs up before the answer is complete. */
  readonly hangUp: AbortSignal
  readonly closed: Promise<void>
  readonly #reply: HttpReply
  #begunBeforeHangUp = false

  constructor(reply: HttpReply) {
    const raw = 'raw' in reply ? reply.raw : reply
    const controller = new AbortController()
    this.#reply = reply
    this.raw = raw
    this.hangUp = controller.signal
    this.closed = new Promise((resolve) => {
      const onClose = () => {
        this.#begunBeforeHangUp = raw.headersSent
        if (!raw.writableEnded && !raw.errored) controller.abort()
        resolve()
      }
      // A reply made by hand for a unit test has no events.
      if (raw.destroyed) onClose()
      else raw.once?.('close', onClose)
    })
  }

  /** Whether a success was sent in full, or had begun when the caller hung up. */
  get delivered(): boolean {
    const { raw } = this
    const sent = this.hangUp.aborted ? this.#begunBeforeHangUp : raw.writableEnded
    return sent && raw.statusCode < 400 && !raw.errored
  }

  /** Gives what the route should return: Fastify sends that, and Express is told. */
  json(body: unknown, status?: number): unknown {
    const reply = this.#reply
    if (status !== undefined) reply.status(status)
    if (!('json' in reply)) return body
    reply.json(body)
    return undefined
  }

  /** Likewise for a `Response`. */
  async send(response: Response): Promise<unknown> {
    if (!('json' in this.#reply)) return response

    const { raw } = this
    raw.statusCode = response.status
    for (const [name, value] of response.headers) {
      if (name === 'set-cookie') raw.appendHeader(name, value)
      else raw.setHeader(name, value)
    }
    const sink = new WritableStream({ write: (chunk) => this.#write(chunk) })
    await response.body?.pipeTo(sink, { signal: this.hangUp })
    raw.end()
    return undefined
  }

  /** Resolves when the socket can take more, or has closed. */
  #write(chunk: Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      const done = () => {
        this.hangUp.removeEventListener('abort', done)
        resolve()
      }
      this.hangUp.addEventListener('abort', done)
      if (this.raw.write(chunk, done)) done()
    })
  }
}
