import { formatMoney, formatTime, type PurchaseObject } from '@solvapay/core'
import type { Transaction } from '../environment.js'
import type { NewEvent } from '../events/event.js'
import { licensedProducts } from '../keys/customer-keys.js'
import { portalPath } from '../portal/paths.js'
import { GRACE_PERIOD, type Purchase, purchaseFromRow } from '../purchases/purchase.js'
import { toIso } from '../time.js'
import { findRecipient, type Letter, queueLetter } from './letters.js'

/** Tells a customer that a renewal has first failed, or that their plan has ended unpaid. */
export async function mailFailedRenewal(tx: Transaction, event: NewEvent): Promise<void> {
  const recipient = await findRecipient(tx, event.customerRef)
  if (!recipient) return
  const { productName, ...row } = await tx.db
    .selectFrom('purchases')
    .innerJoin('products', 'products.reference', 'purchases.productRef')
    .selectAll('purchases')
    .select('products.name as productName')
    .where('purchases.reference', '=', (event.object as PurchaseObject).reference)
    .executeTakeFirstOrThrow()
  const purchase = purchaseFromRow(row)
  const plan = `${purchase.terms.name} plan for ${productName}`
  const letter =
    event.type === 'purchase.past_due' ? await overdue(tx, purchase, plan) : lapsed(tx, plan)
  await queueLetter(tx, recipient, letter)
}

// The links are the portal's, since a checkout link would expire before the mail is read.

async function overdue(tx: Transaction, purchase: Purchase, plan: string): Promise<Letter> {
  const { terms, funding, retryAt, overdueSince } = purchase
  const price = formatMoney(terms.price, tx.merchant.currency)
  const cause =
    funding === 'wallet'
      ? `your balance does not cover ${price}`
      : `we could not charge ${price} to a saved card`
  const retry =
    retryAt === null
      ? 'We cannot try again without you.'
      : `We will try again on ${formatTime(toIso(retryAt))}.`
  const endsAt = formatTime(toIso((overdueSince ?? tx.clock.now()) + GRACE_PERIOD))
  const licensed = await licensedProducts(tx.db, purchase.customerRef)
  const meanwhile = licensed.includes(purchase.productRef)
    ? `Your license key has stopped working, and works again once this is paid. If it is still unpaid on ${endsAt}, the plan ends.`
    : `You keep access until ${endsAt}. If it is still unpaid then, the plan ends.`
  const remedy = funding === 'wallet' ? 'add credit' : 'save another card'
  return {
    subject: `Your ${plan} could not be renewed`,
    paragraphs: [
      `Your ${plan} could not be renewed, because ${cause}.`,
      `${retry} ${meanwhile}`,
      `Pay now, or ${remedy}:\n${tx.url}${portalPath()}`,
    ],
  }
}

function lapsed({ url }: Transaction, plan: string): Letter {
  return {
    subject: `Your ${plan} has ended`,
    paragraphs: [
      `Your ${plan} has ended, because its renewal was not paid. It will not be charged again.`,
      `To carry on, choose a plan:\n${url}${portalPath()}`,
    ],
  }
}
