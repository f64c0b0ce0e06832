/** A cache whose entries expire with no timer, and whose oldest make room for new ones. */
export class ExpiringMap<Key, Value> {
  readonly #entries = new Map<Key, { value: Value; expiresAt: number }>()

  get(key: Key): Value | undefined {
    const entry = this.#entries.get(key)
    return entry && Date.now() < entry.expiresAt ? entry.value : undefined
  }

  set(key: Key, value: Value, { ttlMs, maxSize }: { ttlMs: number; maxSize: number }): void {
    const now = Date.now()
    // Deleting first keeps the entries in order of age.
    this.#entries.delete(key)
    this.#entries.set(key, { value, expiresAt: now + ttlMs })
    for (const [oldest, { expiresAt }] of this.#entries) {
      if (this.#entries.size <= maxSize && now < expiresAt) break
      this.#entries.delete(oldest)
    }
  }

  delete(key: Key): void {
    this.#entries.delete(key)
  }

  clear(): void {
    this.#entries.clear()
  }

  /** Whether it holds nothing, not even an entry that has expired. */
  get isEmpty(): boolean {
    return this.#entries.size === 0
  }

  /** Those that have not expired. */
  values(): Value[] {
    const live = [...this.#entries.values()].filter(({ expiresAt }) => Date.now() < expiresAt)
    return live.map(({ value }) => value)
  }
}
