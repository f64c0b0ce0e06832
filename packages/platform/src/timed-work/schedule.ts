import { setImmediate as nextTurn } from 'node:timers/promises'
import { expireSessions } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { JobDispatcher } from '../gateway/dispatcher.js'
import { expireJobs } from '../gateway/jobs.js'
import { eraseOldResults } from '../http/idempotency.js'
import { sweepExpiredHolds } from '../ledger/expiry.js'
import { sendDueMail } from '../mail/outbox.js'
import { rotateAgedKey } from '../oauth/signing-keys.js'
import { reconcilePayments, reconcileRefunds } from '../payments/reconcile.js'
import { renewDuePurchases } from '../purchases/due-renewals.js'
import { expireRequests } from '../quotes/ending.js'
import { rechargeDueWallets } from '../recharge/due-wallets.js'
import { tallyEntries } from '../statistics/tally.js'
import { WebhookDispatcher } from '../webhooks/dispatcher.js'
import type { Chore } from './chore.js'
import { removeOldRows } from './retention.js'

const POLL_MS = 1000
const POLLS_PER_TALLY = 10
const POLLS_PER_TIDYING = 60
/** Gathers the commits of a busy moment into one look. */
const WAKE_MS = 100

export const BILLING_CHORES: Chore[] = [
  renewDuePurchases,
  rechargeDueWallets,
  expireRequests,
  reconcilePayments,
  reconcileRefunds,
  expireJobs,
  sweepExpiredHolds,
  expireSessions,
]

export const RETENTION_CHORES: Chore[] = [removeOldRows, eraseOldResults]

/** Looks for due work every second, and soon after a commit. Each chore runs apart, so a slow one delays no other. */
export class TimedWork {
  readonly dispatcher: WebhookDispatcher
  readonly #context: Context
  readonly #prompt: Chore[]
  readonly #running = new Map<Chore, Promise<void>>()
  readonly #poll: NodeJS.Timeout
  #wake: NodeJS.Timeout | undefined
  #stopped = false

  constructor(context: Context) {
    this.#context = context
    this.dispatcher = new WebhookDispatcher(context)
    const dispatchWebhooks: Chore = () => this.dispatcher.dispatch().then(() => false)
    const jobDispatcher = new JobDispatcher(context)
    const dispatchJobs: Chore = () => jobDispatcher.dispatch()
    // What a commit can make due at once. The rest only falls due with time.
    this.#prompt = [dispatchWebhooks, dispatchJobs, rechargeDueWallets, sendDueMail]
    const all = [...BILLING_CHORES, dispatchWebhooks, dispatchJobs, sendDueMail]
    let polls = 0
    this.#poll = setInterval(() => {
      this.#start(all)
      if (polls % POLLS_PER_TALLY === 0) this.#start([tallyEntries])
      if (polls++ % POLLS_PER_TIDYING === 0) this.#start([...RETENTION_CHORES, rotateAgedKey])
    }, POLL_MS).unref()
  }

  wake(): void {
    this.#wake ??= setTimeout(() => {
      this.#wake = undefined
      this.#start(this.#prompt)
    }, WAKE_MS).unref()
  }

  /** Waits for the work in progress. */
  async stop(): Promise<void> {
    this.#stopped = true
    clearInterval(this.#poll)
    await Promise.all([...this.#running.values(), this.dispatcher.stop()])
  }

  #start(chores: Chore[]): void {
    for (const chore of chores) {
      if (this.#stopped || this.#running.has(chore)) continue
      this.#running.set(
        chore,
        this.#run(chore).finally(() => this.#running.delete(chore)),
      )
    }
  }

  async #run(chore: Chore): Promise<void> {
    const context = this.#context
    try {
      await context.clock.sync(context.db)
      // SQLite's queries never yield by themselves, so a long chore makes room for requests.
      while (!this.#stopped && (await chore(context))) await nextTurn()
    } catch (error) {
      context.log.error({ err: error, chore: chore.name }, 'timed work failed, and will be retried')
    }
  }
}
