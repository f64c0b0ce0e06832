import type { RefusalReason } from '@solvapay/core'
import { purchaseEvent } from '../../purchases/events.js'
import { givesAccess, newPurchase, type Purchase } from '../../purchases/purchase.js'
import { type Account, assertNotDeleted, latestPurchase, spendableCredits } from '../account.js'
import {
  type Decision,
  type Facts,
  type Operation,
  type ProductFacts,
  requireProduct,
} from '../operation.js'
import { type CapStanding, capsOf, withinCaps } from './caps.js'
import {
  allowanceOf,
  availableFunds,
  type Funds,
  type Price,
  priceOf,
  type Split,
  split,
} from './price.js'

/** What a quantity would come to on the customer's plan. */
export interface Quote {
  purchase: Purchase
  allowance: Decision<unknown>['allowance']
  price: Price
  /** The credits in them are those that the day's and the month's caps leave. */
  funds: Funds
  split: Split
  /** The cap that the cost would pass. */
  passedCap: CapStanding | undefined
}

/** Whether a customer may use some units of a product, and the figures behind the answer. */
export interface Standing {
  customerRef: string
  product: ProductFacts
  units: number
  credits: number
  /** Absent if the units may be used. */
  refusal: RefusalReason | undefined
  /** Absent if the customer has no plan that gives access. */
  quote: Quote | undefined
}

/** Works out a standing. A customer who is new to the product is enrolled in its free default plan. */
export function assess(
  account: Account,
  facts: Facts,
  productRef: string,
  units: number,
): Decision<Standing> {
  assertNotDeleted(account)
  const product = requireProduct(facts, productRef)
  const known = latestPurchase(account, productRef)
  const enrolment = known ? undefined : enrol(account, product, facts)
  const purchase = known ?? enrolment
  const quote =
    purchase && givesAccess(purchase, facts.now)
      ? quoteFor(account, purchase, units, facts.now)
      : undefined
  const refusal = refusalOf(purchase, quote)

  return {
    outcome: {
      customerRef: account.customerRef,
      product,
      units,
      credits: spendableCredits(account),
      refusal,
      quote,
    },
    purchases: enrolment && [enrolment],
    events: enrolment && [purchaseEvent('purchase.created', enrolment, facts.currency)],
    allowance: quote?.allowance,
    shortOf: refusal === 'insufficient_credits' ? quote?.split.cost : undefined,
  }
}

/** Asks for a standing, and reserves nothing. */
export function checkLimits(
  customerRef: string,
  productRef: string,
  units: number,
): Operation<Standing> {
  return {
    customer: { customerRef },
    needs: { productRef },
    decide: (account, facts) => assess(account, facts, productRef, units),
  }
}

function enrol(account: Account, product: ProductFacts, facts: Facts): Purchase | undefined {
  if (!product.enrolmentPlan) return undefined
  const identity = { reference: facts.newReference('pur'), customerRef: account.customerRef }
  return newPurchase(product.enrolmentPlan, { ...identity, origin: 'free_default' }, facts.now)
}

function quoteFor(account: Account, purchase: Purchase, units: number, now: number): Quote {
  const allowance = allowanceOf(purchase, now)
  const price = priceOf(purchase, allowance?.key)
  const caps = capsOf(account, now)
  const funds = availableFunds(account, price)
  const paid = split(units, price, withinCaps(funds, caps))
  const periodCaps = caps.filter(({ period }) => period !== 'call')
  return {
    purchase,
    allowance,
    price,
    funds: withinCaps(funds, periodCaps),
    split: paid,
    passedCap: caps.find(({ left }) => paid.cost > left),
  }
}

function refusalOf(purchase: Purchase | undefined, quote: Quote | undefined): Standing['refusal'] {
  if (!quote) return purchase ? 'plan_lapsed' : 'no_plan'
  if (quote.split.unbilledUnits === 0) return undefined
  // Before the balance, since adding credit would not help.
  if (quote.passedCap) return 'spend_cap'
  return quote.price.creditsPerUnit === null ? 'allowance_spent' : 'insufficient_credits'
}
