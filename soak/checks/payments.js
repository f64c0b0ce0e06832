import { isDeepStrictEqual } from 'node:util'
import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import { CLUB, WEEKLY_PRICE } from '../catalog.js'
import { indexBy } from './evidence.js'

const WEEK = 7 * 24 * 60 * 60 * 1000

export const succeeded = (rows) => rows.filter(({ status }) => status === 'succeeded')

/** Every one of these operations was repeated until it was answered, so the books must match exactly. */
export function* compare(subject, told, booked) {
  if (isDeepStrictEqual(told, booked)) return
  yield `${subject} should be ${JSON.stringify(told)}, and the books have ${JSON.stringify(booked)}`
}

export function* grantsMatch({ ofKind, books }) {
  const grants = books.entries.filter(({ kind }) => kind === 'grant')
  const grantsFor = indexBy(grants, ({ description }) => description)
  for (const { id, credits, customer } of ofKind('grant')) {
    const booked = grantsFor(id).map((entry) => [entry.customer_ref, entry.credits])
    yield* compare(`the grant ${id}`, [[customer.customerRef, credits]], booked)
  }
}

export function* topUpsAndRefundsMatch({ ofKind, books }) {
  const topUps = succeeded(books.payments).filter(({ purpose }) => purpose === 'credit_topup')
  const paymentsAt = indexBy(topUps, (payment) => payment.checkout_session_id)
  const entriesOf = indexBy(books.entries, (entry) => `${entry.kind} ${entry.payment_ref}`)
  const refundsOf = indexBy(succeeded(books.reversals), (reversal) => reversal.payment_ref)

  const asBooked = ({ reference, amount }) => ({
    reference,
    amount,
    credited: entriesOf(`topup ${reference}`).map(({ credits }) => credits),
    refunded: refundsOf(reference).map((refund) => refund.amount),
    // Credits that were spent meanwhile cannot be taken back, and are recorded as a shortfall.
    reclaimed: entriesOf(`refund ${reference}`).map((row) => row.unbilled_credits - row.credits),
  })

  for (const { id, noted, amount, refundAmount } of ofKind('topUp', 'refund')) {
    const refunded = refundAmount ? [refundAmount] : []
    const told = distinct(noted('paid'), 'paymentRef').map((reference) => ({
      reference,
      amount,
      credited: [amount * CREDITS_PER_MINOR_UNIT],
      refunded,
      reclaimed: refunded.map((part) => part * CREDITS_PER_MINOR_UNIT),
    }))
    const booked = distinct(noted('checkout'), 'sessionId').flatMap(paymentsAt).map(asBooked)
    yield* compare(`the top-up ${id}`, told, booked)
    if (told.length > 1) yield `the top-up ${id} was paid ${told.length} times`
  }
}

export function* eachWeekIsPaidOnce({ customers, weeks, books }) {
  const periods = weeks + 1
  const subscriptions = books.purchases.filter(({ product_ref }) => product_ref === CLUB)
  const subscriptionsOf = indexBy(subscriptions, (purchase) => purchase.customer_ref)
  const paymentsFor = indexBy(succeeded(books.payments), (payment) => payment.purchase_ref)
  const debitsFor = indexBy(books.entries, (entry) => `${entry.kind} ${entry.purchase_ref}`)

  for (const { customerRef, clubPaidBy } of customers) {
    const paid = { card: [], wallet: [], [clubPaidBy]: Array(periods).fill(WEEKLY_PRICE) }
    const booked = subscriptionsOf(customerRef).map(({ reference, ...purchase }) => ({
      status: purchase.status,
      periods: (purchase.paid_until - purchase.cycle_anchor) / WEEK,
      card: paymentsFor(reference).map(({ amount }) => amount),
      wallet: debitsFor(`plan ${reference}`).map(
        ({ credits }) => -credits / CREDITS_PER_MINOR_UNIT,
      ),
    }))
    const told = [{ status: 'active', periods, ...paid }]
    yield* compare(`the subscription of ${customerRef}`, told, booked)
  }
}

export function* noPaymentIsLeftPending({ books }) {
  for (const { reference, status } of [...books.payments, ...books.reversals]) {
    if (status === 'pending') yield `${reference} is still pending`
  }
}

export function distinct(facts, field) {
  return [...new Set(facts.map((fact) => fact[field]))]
}
