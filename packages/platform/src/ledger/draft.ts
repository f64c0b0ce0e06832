import { RequestError } from '../errors.js'
import type { NewEvent } from '../events/event.js'
import type { Purchase } from '../purchases/purchase.js'
import {
  type Account,
  type Allowance,
  type Entry,
  emptyWallet,
  type Hold,
  type Wallet,
} from './account.js'
import { creditEvents } from './credit-events.js'
import type { Decision, NewEntry } from './operation.js'
import { rechargeMark } from './recharge-mark.js'
import { countSpending } from './rules/caps.js'

/** All of a wallet that can change. */
export const WALLET_FIELDS = Object.keys(emptyWallet('')).filter(
  (field): field is keyof Wallet => field !== 'customerRef',
)

/**
 * An account in the middle of a batch: what was loaded, with the decisions so far laid over it.
 * This is the only place where a balance or a counter changes, and always by summing rows.
 */
export class Draft implements Account {
  readonly customerRef: string
  wallet: Wallet
  readonly purchases = new Map<string, Purchase>()
  readonly allowances = new Map<string, Allowance>()
  readonly holds = new Map<string, Hold>()
  readonly keyedEntries = new Map<string, Entry>()

  /** What has to be written. */
  readonly changed = {
    wallet: false,
    purchases: new Map<string, Purchase>(),
    allowances: new Map<string, Allowance>(),
    holds: new Map<string, Hold>(),
    entries: [] as Entry[],
    events: [] as NewEvent[],
  }

  constructor(wallet: Wallet) {
    this.customerRef = wallet.customerRef
    this.wallet = wallet
  }

  /** Applies a decision whole, or throws and applies none of it. */
  apply(decision: Decision<unknown>, now: number): void {
    const { wallet, allowances, entries } = this.#sum(decision, now)
    Object.assign(wallet, rechargeMark(wallet, { entries, shortOf: decision.shortOf }, now))

    this.changed.wallet ||= WALLET_FIELDS.some((field) => wallet[field] !== this.wallet[field])
    this.changed.events.push(...(decision.events ?? []))
    this.wallet = wallet
    for (const allowance of allowances) {
      this.allowances.set(allowance.key, allowance)
      this.changed.allowances.set(allowance.key, allowance)
    }
    for (const entry of entries) {
      if (entry.idempotencyKey !== null) this.keyedEntries.set(entry.idempotencyKey, entry)
      this.changed.entries.push(entry)
      this.changed.events.push(...creditEvents(entry, wallet))
    }
    for (const hold of decision.holds ?? []) {
      this.holds.set(hold.id, hold)
      this.changed.holds.set(hold.id, hold)
    }
    for (const purchase of decision.purchases ?? []) {
      this.purchases.set(purchase.reference, purchase)
      this.changed.purchases.set(purchase.reference, purchase)
    }
  }

  /** The totals as they would be after a decision. Changes nothing. */
  #sum(decision: Decision<unknown>, now: number) {
    const wallet = { ...this.wallet, ...decision.wallet }
    const allowances = new Map<string, Allowance>()
    const allowanceAt = (key: string): Allowance => {
      const allowance = allowances.get(key) ?? this.#copyAllowance(key, decision)
      allowances.set(key, allowance)
      return allowance
    }
    const reserve = (hold: Hold | undefined, sign: 1 | -1): void => {
      if (hold?.status !== 'open') return
      wallet.held += sign * hold.credits
      if (hold.allowanceKey) allowanceAt(hold.allowanceKey).held += sign * hold.allowanceUnits
    }

    for (const hold of decision.holds ?? []) {
      reserve(this.holds.get(hold.id), -1)
      reserve(hold, 1)
    }
    const entries = (decision.entries ?? []).map((fields) => {
      wallet.balance += fields.credits
      wallet.entryCount += 1
      wallet.untallied = 1
      const entry = completeEntry(fields, wallet, now)
      countSpending(wallet, entry)
      if (entry.allowanceKey) allowanceAt(entry.allowanceKey).used += entry.allowanceUnits
      return entry
    })

    if (decision.notices) allowanceAt(decision.notices.key).notices |= decision.notices.notices

    assertSafe(wallet.balance, 'The balance')
    assertSafe(wallet.monthSpend, "The month's spending")
    for (const { used, held } of allowances.values()) assertSafe(used + held, "The period's usage")
    if (wallet.held < 0 || wallet.balance < wallet.held) {
      throw new Error(`A rule would overdraw the wallet of ${this.customerRef}`)
    }
    return { wallet, allowances: [...allowances.values()], entries }
  }

  #copyAllowance(key: string, { allowance: opened }: Decision<unknown>): Allowance {
    const known = this.allowances.get(key)
    if (known) return { ...known }
    if (opened?.key !== key) throw new Error(`The allowance ${key} was not loaded`)
    return {
      customerRef: this.customerRef,
      key,
      used: 0,
      held: 0,
      notices: 0,
      endsAt: opened.endsAt,
    }
  }
}

function assertSafe(total: number, what: string): void {
  if (!Number.isSafeInteger(total)) {
    throw new RequestError(400, 'amount_too_large', `${what} would be too large to count exactly.`)
  }
}

function completeEntry(fields: NewEntry, walletAfter: Wallet, now: number): Entry {
  return {
    customerRef: walletAfter.customerRef,
    sequence: walletAfter.entryCount,
    balanceAfter: walletAfter.balance,
    units: 0,
    allowanceKey: null,
    allowanceUnits: 0,
    unbilledUnits: 0,
    unbilledCredits: 0,
    outcome: null,
    productRef: null,
    purchaseRef: null,
    paymentRef: null,
    holdId: null,
    idempotencyKey: null,
    tool: null,
    meterName: null,
    description: null,
    details: null,
    createdAt: now,
    ...fields,
  }
}
