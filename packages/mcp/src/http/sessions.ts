import type { HttpTransport } from './transport.js'

const IDLE_MS = 60 * 60_000
const MAX_SESSIONS = 10_000
/** So that one customer's new sessions push out their own, and nobody else's. */
const MAX_PER_OWNER = 100
const MAX_WITHOUT_OWNER = 1000

interface Session {
  transport: HttpTransport
  /** The customer who opened it. */
  owner: unknown
  usedAt: number
}

/** The open sessions of one process. The idle ones are closed when a new one comes, so no timer runs. */
export class Sessions {
  /** The least recently used is first. */
  readonly #open = new Map<string, Session>()

  add(id: string, transport: HttpTransport, owner: unknown): void {
    const now = Date.now()
    const owned: string[] = []
    for (const [otherId, other] of this.#open) {
      if (now - other.usedAt > IDLE_MS || this.#open.size >= MAX_SESSIONS) this.end(otherId)
      else if (other.owner === owner) owned.push(otherId)
    }
    const most = owner === undefined ? MAX_WITHOUT_OWNER : MAX_PER_OWNER
    for (const oldest of owned.slice(0, 1 - most)) this.end(oldest)
    this.#open.set(id, { transport, owner, usedAt: now })
  }

  /**
   * A session's id is no credential: to anyone but its owner it does not exist. One that was opened
   * without signing in belongs to the first who does.
   */
  use(id: string, caller: unknown): HttpTransport | undefined {
    const session = this.#open.get(id)
    if (!session || (session.owner ?? caller) !== caller) return undefined
    if (Date.now() - session.usedAt > IDLE_MS) return void this.end(id)
    this.#open.delete(id)
    this.#open.set(id, { ...session, owner: caller, usedAt: Date.now() })
    return session.transport
  }

  end(id: string): void {
    this.#open
      .get(id)
      ?.transport.close()
      .catch(() => {})
    this.#open.delete(id)
  }
}
