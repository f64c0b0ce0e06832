import type { Plan } from '../catalog/plan.js'
import { notFound } from '../errors.js'
import type { NewEvent } from '../events/event.js'
import type { Purchase } from '../purchases/purchase.js'
import type { Account, Allowance, Entry, Hold, Wallet } from './account.js'

/** A customer, by our reference or by the merchant's. */
export type CustomerKey = { customerRef: string } | { externalRef: string }

/** What the rules need to know of a product. */
export interface ProductFacts {
  reference: string
  name: string
  /** The plan that a customer's first call enrols them in. */
  enrolmentPlan: Plan | undefined
}

/** Everything that a rule takes from outside the account. */
export interface Facts {
  now: number
  currency: string
  products: ReadonlyMap<string, ProductFacts>
  newReference(prefix: string): string
}

/** An entry as a rule writes it. The ledger adds its place in the books. */
export type NewEntry = Pick<Entry, 'reference' | 'kind' | 'credits'> &
  Partial<Omit<Entry, 'customerRef' | 'sequence' | 'balanceAfter' | 'createdAt'>>

/** The parts of a wallet that are not sums. */
export type WalletSettings = Partial<
  Pick<
    Wallet,
    | 'rechargeBelow'
    | 'rechargeDueAt'
    | 'rechargeFor'
    | `capPer${'Call' | 'Day' | 'Month'}`
    | 'untallied'
    | 'closedAt'
  >
>

/** A rule's answer, and the rows that follow from it. Totals are derived from these rows. */
export interface Decision<Outcome> {
  outcome: Outcome
  entries?: NewEntry[] | undefined
  /** New holds, and new states of old ones. */
  holds?: Hold[] | undefined
  /** New purchases, and new states of old ones. */
  purchases?: Purchase[] | undefined
  /** An allowance that the entries or holds may be the first to draw on. */
  allowance?: Pick<Allowance, 'key' | 'endsAt'> | undefined
  /** Marks events about an allowance's period as sent. */
  notices?: Pick<Allowance, 'key' | 'notices'> | undefined
  wallet?: WalletSettings | undefined
  /** The credits asked of a wallet that did not cover them, which is a reason to recharge it. */
  shortOf?: number | undefined
  /** Those about credits are derived from the entries. */
  events?: NewEvent[] | undefined
}

/** One step in one customer's books. */
export interface Operation<Outcome> {
  customer: CustomerKey
  /** What must be loaded before `decide` runs. */
  needs?: {
    productRef?: string | undefined
    holdId?: string | undefined
    idempotencyKey?: string | undefined
    purchaseHistory?: boolean | undefined
    /** It reads no purchase, so none need be loaded. */
    noPurchases?: true
  }
  /** Pure. A refusal is an outcome; a fault is thrown, and fails this operation alone. */
  decide(account: Account, facts: Facts): Decision<Outcome>
}

/** Reads an account under its lock. In a transaction, the lock is kept until the end. */
export function inspect<Outcome>(
  customerRef: string,
  read: (account: Account, facts: Facts) => Outcome,
): Operation<Outcome> {
  return {
    customer: { customerRef },
    decide: (account, facts) => ({ outcome: read(account, facts) }),
  }
}

/** Takes a customer's lock, and frees their expired holds. Lock a customer before any of their rows. */
export function lockCustomer(customerRef: string): Operation<void> {
  return inspect(customerRef, () => {})
}

export function setWallet(customerRef: string, wallet: WalletSettings): Operation<void> {
  return { customer: { customerRef }, decide: () => ({ outcome: undefined, wallet }) }
}

export function requireProduct(facts: Facts, productRef: string): ProductFacts {
  const product = facts.products.get(productRef)
  if (!product) throw notFound('Product', productRef)
  return product
}
