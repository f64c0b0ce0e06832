import { formatMoney, formatTime } from '@solvapay/core'
import type { Context } from '../context.js'
import { findRecipient, type Letter, queueLetter } from '../mail/letters.js'
import { portalPath } from '../portal/paths.js'
import { toIso } from '../time.js'
import { describeCard } from './cards.js'
import { NOT_DELIVERABLE, type Payment } from './payment.js'
import type { Card } from './processor.js'

/** Notes which card paid, and mails the receipt, in the transaction in which a payment succeeds. */
export async function issueReceipt(
  tx: Context,
  payment: Payment,
  card: Card | undefined,
): Promise<Payment> {
  if (payment.amount === 0) return payment
  const details = { ...payment.details, paidWith: card && describeCard(card) }
  await tx.db
    .updateTable('payments')
    .set({ details: JSON.stringify(details) })
    .where('reference', '=', payment.reference)
    .execute()

  const receipted = { ...payment, details }
  const guest = tx.mailer && details.quote && { email: details.quote.email, name: '' }
  const recipient = guest ?? (await findRecipient(tx, payment.customerRef))
  if (recipient) await queueLetter(tx, recipient, receiptLetter(tx, receipted))
  return receipted
}

export function paidAt({ settledAt, createdAt }: Payment): number {
  return settledAt ?? createdAt
}

function receiptLetter({ merchant, processor, url }: Context, payment: Payment): Letter {
  const { reference, details } = payment
  const sum = formatMoney(payment.amount, merchant.currency)
  const facts = [
    `For: ${details.description}`,
    `Date: ${formatTime(toIso(paidAt(payment)))}`,
    details.paidWith && `Paid with: ${details.paidWith}`,
    `Receipt number: ${reference}`,
    processor?.isPretend && 'This was a test: no real money moved.',
  ]
  const closing =
    payment.failureReason === NOT_DELIVERABLE
      ? 'What you chose could no longer be bought, so this payment is being refunded.'
      : 'Thank you.'
  return {
    subject: `Your receipt from ${merchant.name} for ${sum}`,
    paragraphs: [
      `You paid ${sum} to ${merchant.legalName ?? merchant.name}. ${closing}`,
      facts.filter(Boolean).join('\n'),
      details.quote
        ? 'With the request id and this email address, any assistant can fetch the result.'
        : `See or print this receipt:\n${url}${portalPath(`/receipts/${reference}`)}`,
    ],
  }
}
