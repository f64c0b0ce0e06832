import { APITimeoutError } from '../errors.js'

/** Lets the process exit while this timer is pending, on runtimes that have the notion. */
export function unref<Timer>(timer: Timer): Timer {
  const runtime = globalThis as { Deno?: { unrefTimer(id: number): void } }
  if (typeof timer === 'number') runtime.Deno?.unrefTimer(timer)
  else (timer as { unref?(): void }).unref?.()
  return timer
}

/** `background` for a wait that nobody is awaiting, and that must not keep the process alive. */
export function sleep(milliseconds: number, { background = false } = {}): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds)
    if (background) unref(timer)
  })
}

/** One time limit for all the steps of a job. `expired` tells later steps that nobody is waiting. */
export interface Deadline {
  expired: boolean
  remainingMs(): number
}

/** Rejects on time even if `work` never settles, as an injected `fetch` may not. */
export function withDeadline<Result>(
  timeoutMs: number,
  work: (deadline: Deadline) => Promise<Result>,
): Promise<Result> {
  const endsAt = Date.now() + timeoutMs
  const deadline: Deadline = { expired: false, remainingMs: () => endsAt - Date.now() }
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      deadline.expired = true
      const message = `The billing platform did not answer within ${timeoutMs} ms.`
      reject(new APITimeoutError(message, { code: 'timeout' }))
    }, timeoutMs)
    work(deadline)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}

/** Whether `since` is less than `milliseconds` ago. A time in the future is not, or setting the clock back would stretch the span. */
export function isWithin(milliseconds: number, since: number): boolean {
  const age = Date.now() - since
  return age >= 0 && age < milliseconds
}
