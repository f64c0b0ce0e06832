import { type ConfirmedQuote, formatMoney } from '@solvapay/core'
import { isSameDigest } from '@solvapay/core/client'
import { assertOnSale } from '../catalog/store.js'
import { isReusable, type PlacedOrder } from '../checkout/order.js'
import type { Context } from '../context.js'
import type { Db } from '../db/schema.js'
import type { Environment } from '../environment.js'
import { RequestError } from '../errors.js'
import { newSecret, sha256 } from '../ids.js'
import { assertChargeable, createPayment } from '../payments/payment.js'
import { countAgainst, RateLimitedError } from '../rate-limits.js'
import { digitsOf, newCode } from '../sign-in/codes.js'
import { DAY, HOUR, toIso } from '../time.js'
import { closePaymentPage, latestPayment } from './ending.js'
import { lockInvoiceAccount } from './invoices.js'
import { mailApproval, mailInvoiceReceipt } from './letters.js'
import { markPaid } from './paid.js'
import { InvalidStateError, type Request, takeStep, tierOf, updateRequest } from './request.js'
import { approvalUrl } from './views.js'

type OverLimit = NonNullable<ConfirmedQuote['overLimit']>

// Further tries count by email, since anyone can open more requests. The first does not, so that
// a stranger's guesses never keep out someone who has the code.
const FIRST_TRY = { name: 'first tries', most: 1, windowMs: 30 * DAY }
const CODE_TRIES = [
  { name: 'tries at a code', most: 10, windowMs: HOUR },
  { name: 'tries at a code', most: 30, windowMs: DAY },
]
const NEW_CODES = { name: 'new codes', most: 5, windowMs: DAY }

export async function requestToApprove(db: Db, approvalId = ''): Promise<Request> {
  const query = db.selectFrom('quoteRequests').selectAll().where('approvalId', '=', approvalId)
  const request = /^[\da-f]{32}$/.test(approvalId) ? await query.executeTakeFirst() : undefined
  if (request) return request
  throw new RequestError(
    404,
    'approval_not_found',
    'This link is not valid. Check that all of it was copied.',
  )
}

/** Makes and mails the link with which a person approves a quote. The caller holds the request's lock. */
export async function confirm(tx: Context, request: Request): Promise<OverLimit | undefined> {
  if (request.status === 'awaiting_payment') return undefined
  if (request.status !== 'quoted') {
    throw new InvalidStateError(request, 'Only an open quote can be confirmed.')
  }
  await assertOnSale(tx.db, request.productRef)

  const account = await lockInvoiceAccount(tx, request.email)
  const overLimit = account && overLimitOf(request, account)
  if (overLimit) return overLimit
  if (account && !tx.mailer) {
    throw new RequestError(
      503,
      'mail_not_set_up',
      'An invoice is approved with a mailed code, and this service cannot send mail yet.',
    )
  }
  const confirmed = await takeStep(tx, request, 'confirm', {
    paymentMethod: account ? 'invoice' : 'card',
    approvalId: request.approvalId ?? newSecret(),
  })
  await sendLink(tx, confirmed)
  return undefined
}

/** The old code stops working. The caller holds the request's lock. */
export async function sendNewCode(tx: Context, request: Request): Promise<void> {
  if (request.status !== 'awaiting_payment' || request.paymentMethod !== 'invoice') return
  await countAgainst(tx, NEW_CODES, request.id)
  await sendLink(tx, request)
}

async function sendLink(tx: Context, request: Request): Promise<void> {
  const code = request.paymentMethod === 'invoice' ? newCode() : undefined
  if (code) await updateRequest(tx.db, request, { codeHash: sha256(request.id + code) })
  await mailApproval(tx, request, code)
}

/** Not for use in a transaction, whose failure would give the try back. */
export async function assertCode(context: Context, request: Request, typed: string): Promise<void> {
  await countAgainst(context, FIRST_TRY, request.id).catch(async (error) => {
    if (!(error instanceof RateLimitedError)) throw error
    for (const limit of CODE_TRIES) await countAgainst(context, limit, request.email)
  })
  if (isSameDigest(sha256(request.id + digitsOf(typed)), request.codeHash ?? '')) return
  throw new RequestError(
    400,
    'wrong_code',
    'That is not the code. It is in the newest mail about this quote.',
  )
}

/** The terms that a person is asked to accept. */
export function termsOf({ merchant }: Environment) {
  const { termsUrl, termsVersion, privacyUrl, privacyVersion } = merchant
  return { termsUrl, termsVersion, privacyUrl, privacyVersion }
}

/** Records a person's consent, and then invoices the work or opens its payment. The caller holds the request's lock. */
export async function approve(
  tx: Context,
  request: Request,
): Promise<PlacedOrder | { overLimit: OverLimit }> {
  if (request.paidAt !== null) return { status: 'already_paid' }
  if (request.status !== 'awaiting_payment') {
    throw new InvalidStateError(request, 'It cannot be approved.')
  }
  await assertOnSale(tx.db, request.productRef)
  const consent = JSON.stringify({ at: toIso(tx.clock.now()), ...termsOf(tx) })
  if (request.paymentMethod === 'card') {
    const paymentRef = await paymentFor(tx, request)
    await updateRequest(tx.db, request, { consent, paymentRef })
    return { paymentRef }
  }

  const account = await lockInvoiceAccount(tx, request.email)
  const overLimit = overLimitOf(request, account ?? { spentThisMonth: 0, monthlyLimit: 0 })
  if (overLimit) {
    await takeStep(tx, request, 'reopen', { paymentMethod: null, codeHash: null })
    return { overLimit }
  }
  await mailInvoiceReceipt(
    tx,
    await markPaid(tx, await updateRequest(tx.db, request, { consent }), null),
  )
  return { status: 'succeeded' }
}

export function overLimitError(
  { merchant }: Environment,
  { spent, limit }: OverLimit,
): RequestError {
  const [used, most] = [spent, limit].map((amount) => formatMoney(amount, merchant.currency))
  const message = `This would pass your monthly invoice limit of ${most}, of which ${used} is used. Nothing was approved, and the quote stays open.`
  return new RequestError(409, 'monthly_limit_exceeded', message)
}

function overLimitOf(
  { price }: Request,
  account: { spentThisMonth: number; monthlyLimit: number },
) {
  const { spentThisMonth: spent, monthlyLimit: limit } = account
  return spent + (price ?? 0) > limit ? { spent, limit } : undefined
}

/** A second approval finds the first one's payment, which is what makes a double click pay once. */
async function paymentFor(tx: Context, request: Request): Promise<string> {
  const latest = await latestPayment(tx.db, request)
  if (latest?.status === 'pending' && isReusable(latest, tx.clock.now())) return latest.reference
  await closePaymentPage(tx, request)

  const amount = request.price ?? 0
  assertChargeable(tx, amount)
  const payment = await createPayment(tx, {
    customerRef: request.customerRef,
    purpose: 'quote',
    channel: 'checkout',
    amount,
    details: {
      description: `${tierOf(request)?.name}, request ${request.id}`,
      returnUrl: approvalUrl(tx, request),
      quote: { requestId: request.id, email: request.email },
    },
  })
  return payment.reference
}
