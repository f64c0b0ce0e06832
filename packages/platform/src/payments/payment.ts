import { formatMoney } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Db, PaymentRow, RechargeRow } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { newReference } from '../ids.js'
import { lockCustomer } from '../ledger/operation.js'
import type { OfferedPlan } from '../purchases/purchase.js'
import { DAY, HOUR, MINUTE } from '../time.js'
import { requireProcessor } from './cards.js'

/** Long enough for the request that made a payment to finish with it undisturbed. */
export const FIRST_CHECK_AFTER = 2 * MINUTE

/** The `failureReason` of a payment that succeeded but bought nothing, and so is refunded. */
export const NOT_DELIVERABLE = 'not_deliverable'

/** The `failureReason` of a saved card at checkout whose bank wants to hear from its holder. */
export const NEEDS_CARDHOLDER = 'authentication_required'

/** What a payment is for, fixed when it is made. */
export interface PaymentDetails {
  description: string
  /** The plan that it buys or renews. Beside a top-up: a free plan to take with it. */
  plan?: OfferedPlan | undefined
  /** The quoted work that it pays for, and where its receipt goes. */
  quote?: { requestId: string; email: string } | undefined
  cardId?: string | undefined
  /** Once it has succeeded: the card, as its receipt names it. */
  paidWith?: string | undefined
  /** With no checkout session: where the processor's page leads back to. */
  returnUrl?: string | undefined
  /** Whether the card that pays is saved. See `cardSaving`. */
  saveCard?: 'always' | 'if_none' | undefined
  /** On an auto-recharge: the balance that something was waiting for, in credits. */
  neededCredits?: number | undefined
  /** Auto-recharge, to be set up with the card that pays. */
  recharge?: Pick<RechargeRow, 'threshold' | 'amount' | 'monthlyCap'> | undefined
  /** Auto-recharge is to be turned off once this is paid. */
  endsRecharge?: true | undefined
}

export interface Payment extends Omit<PaymentRow, 'details'> {
  details: PaymentDetails
}

export function paymentFromRow(row: PaymentRow): Payment {
  return { ...row, details: JSON.parse(row.details) }
}

export function buysCredits({ purpose }: Payment): boolean {
  return purpose === 'credit_topup' || purpose === 'auto_recharge'
}

/** A renewal that the saved card pays. One that a person pays finds its purchase on delivery. */
export function isAutomaticRenewal(payment: Payment): payment is Payment & { purchaseRef: string } {
  const { channel, purchaseRef, checkoutSessionId } = payment
  return channel === 'saved_card' && purchaseRef !== null && checkoutSessionId === null
}

/** A charge of the saved card that its holder asked for at checkout. */
export function isSavedCardOrder({ channel, checkoutSessionId }: Payment): boolean {
  return channel === 'saved_card' && checkoutSessionId !== null
}

export function hasStarted({ processorId, processorPageId }: Payment): boolean {
  return processorId !== null || processorPageId !== null
}

export function assertChargeable(context: Context, amount: number): void {
  const { minimumAmount } = requireProcessor(context)
  if (amount > 0 && amount < minimumAmount) {
    const least = formatMoney(minimumAmount, context.merchant.currency)
    throw new RequestError(400, 'amount_too_small', `The smallest payment by card is ${least}.`)
  }
}

type NewPayment = Pick<Payment, 'customerRef' | 'purpose' | 'channel' | 'amount' | 'details'> &
  Partial<Pick<Payment, 'purchaseRef' | 'checkoutSessionId' | 'expiresAt'>>

/** Puts a payment on record. Nothing is charged until the transaction has committed and it is advanced. */
export async function createPayment(tx: Context, fields: NewPayment): Promise<Payment> {
  const now = tx.clock.now()
  const payment: Payment = {
    purchaseRef: null,
    checkoutSessionId: null,
    ...fields,
    reference: newReference('pay'),
    status: 'pending',
    processorId: null,
    processorPageId: null,
    failureReason: null,
    reversedAmount: 0,
    reclaimedCredits: 0,
    reclaimedUnits: 0,
    dueAt: now + FIRST_CHECK_AFTER,
    expiresAt: fields.expiresAt ?? now + (fields.channel === 'checkout' ? HOUR : DAY),
    attemptedAt: null,
    settledAt: null,
    createdAt: now,
  }
  await tx.db
    .insertInto('payments')
    .values({ ...payment, details: JSON.stringify(payment.details) })
    .execute()
  return payment
}

export async function findPayment(
  db: Db,
  field: 'reference' | 'processorId',
  value: string,
): Promise<Payment | undefined> {
  const row = await db
    .selectFrom('payments')
    .selectAll()
    .where(field, '=', value)
    .executeTakeFirst()
  return row && paymentFromRow(row)
}

export async function getPayment(db: Db, reference: string): Promise<Payment> {
  const payment = await findPayment(db, 'reference', reference)
  if (!payment) throw notFound('Payment', reference)
  return payment
}

/** Someone else's intent is as good as none. */
export async function getIntent(
  context: Context,
  id: string,
  customerRef?: string,
): Promise<Payment> {
  const payment = await findPayment(context.db, 'processorId', id)
  const isTheirs = customerRef === undefined || payment?.customerRef === customerRef
  if (payment?.channel === 'intent' && isTheirs) return payment
  throw notFound('Payment intent', id)
}

/** Takes the customer's lock, and reads the payment as it then is. */
export async function lockPayment(tx: Context, reference: string): Promise<Payment> {
  await tx.ledger(lockCustomer((await getPayment(tx.db, reference)).customerRef))
  return getPayment(tx.db, reference)
}

export async function updatePayment(
  db: Db,
  payment: Payment,
  changes: Partial<Omit<PaymentRow, 'details'>>,
): Promise<Payment> {
  await db.updateTable('payments').set(changes).where('reference', '=', payment.reference).execute()
  return { ...payment, ...changes }
}
