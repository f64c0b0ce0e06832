import type { AllowanceRow, EntryRow, HoldRow, WalletRow } from '../db/schema.js'
import { notFound } from '../errors.js'
import type { Purchase } from '../purchases/purchase.js'

export type Wallet = WalletRow
export type Allowance = AllowanceRow
export type Hold = HoldRow
export type Entry = EntryRow

/** One customer's books, as far as the waiting operations need them. Rules only ever read it. */
export interface Account {
  readonly customerRef: string
  readonly wallet: Readonly<Wallet>
  /** By reference: the latest purchase of each product, or all of them if history was asked for. */
  readonly purchases: ReadonlyMap<string, Readonly<Purchase>>
  /** By key: those whose period has not ended, and those of the holds below. */
  readonly allowances: ReadonlyMap<string, Readonly<Allowance>>
  /** By id: those that an operation names, and those that are due to expire. */
  readonly holds: ReadonlyMap<string, Readonly<Hold>>
  /** By idempotency key: those that an operation names. */
  readonly keyedEntries: ReadonlyMap<string, Readonly<Entry>>
}

export function emptyWallet(customerRef: string): Wallet {
  return {
    customerRef,
    balance: 0,
    held: 0,
    entryCount: 0,
    rechargeBelow: null,
    rechargeDueAt: null,
    rechargeFor: null,
    capPerCall: null,
    capPerDay: null,
    capPerMonth: null,
    spendDay: 0,
    daySpend: 0,
    spendMonth: 0,
    monthSpend: 0,
    untallied: 0,
    closedAt: null,
  }
}

/** A deleted customer's books can still be corrected, but nothing new may begin in them. */
export function assertNotDeleted({ wallet }: Account): void {
  if (wallet.closedAt !== null) throw notFound('Customer', wallet.customerRef)
}

export function spendableCredits({ wallet }: Pick<Account, 'wallet'>): number {
  return wallet.balance - wallet.held
}

/** The customer's latest purchase of a product, whether or not it still gives access. */
export function latestPurchase(account: Account, productRef: string): Purchase | undefined {
  for (const purchase of account.purchases.values()) {
    if (purchase.productRef === productRef && purchase.replacedAt === null) return purchase
  }
  return undefined
}
