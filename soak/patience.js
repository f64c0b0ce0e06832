import { setTimeout as sleep } from 'node:timers/promises'
import { isTransient } from '@solvapay/core/client'

/** The longest that anything is waited for. */
export const PATIENCE_MS = 120_000
const PAUSE_MS = 200

/** Repeats a request that carries its own key until the platform gives a verdict. */
export async function persist(request) {
  const giveUpAt = Date.now() + PATIENCE_MS
  for (;;) {
    try {
      return await request()
    } catch (error) {
      if (!isTransient(error) || Date.now() > giveUpAt) throw error
      await sleep(PAUSE_MS)
    }
  }
}

/** Waits for `count()` to come down to nothing, for as long as it keeps reaching new lows. */
export async function drain(count) {
  let lowest = Number.POSITIVE_INFINITY
  let giveUpAt = Number.POSITIVE_INFINITY
  for (let left = await count(); left > 0 && Date.now() < giveUpAt; left = await count()) {
    if (left < lowest) {
      lowest = left
      giveUpAt = Date.now() + PATIENCE_MS
    }
    await sleep(PAUSE_MS)
  }
}

/** Work that goes on in the background, and can be waited for. An error in it fails the run. */
export class Tasks {
  #running = new Set()
  #scope

  constructor(scope) {
    this.#scope = scope
  }

  add(work) {
    const task = work.catch(this.#scope.fail).finally(() => this.#running.delete(task))
    this.#running.add(task)
  }

  async untilFewerThan(count) {
    while (this.#running.size >= count) await Promise.race(this.#running)
    this.#scope.signal.throwIfAborted()
  }

  untilDone() {
    return this.untilFewerThan(1)
  }
}
