import { BusyError } from '../errors.js'

/** Two of the largest bodies at once. Each takes several times its size to parse and store. */
const LARGEST_AT_ONCE = 2

/** Bounds the memory of a route that takes large bodies, by the bytes that are being served. */
export class BodyBudget {
  readonly #maxBodyBytes: number
  #inUse = 0

  constructor(maxBodyBytes: number) {
    this.#maxBodyBytes = maxBodyBytes
  }

  /** Throws a 503, before any of the body is read, if there is no room for it. */
  async serve<Result>(request: Request, work: () => Promise<Result>): Promise<Result> {
    const bytes = this.#sizeOf(request)
    if (this.#inUse + bytes > LARGEST_AT_ONCE * this.#maxBodyBytes) throw new BusyError()
    this.#inUse += bytes
    try {
      return await work()
    } finally {
      this.#inUse -= bytes
    }
  }

  /** A call from the same process has neither header, and its body is in memory already. */
  #sizeOf({ headers }: Request): number {
    if (headers.has('transfer-encoding')) return this.#maxBodyBytes
    return Math.min(Number(headers.get('content-length')), this.#maxBodyBytes)
  }
}
