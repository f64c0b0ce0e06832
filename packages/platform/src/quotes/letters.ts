import { formatMoney, formatTime } from '@solvapay/core'
import type { Context } from '../context.js'
import { type Letter, queueLetter } from '../mail/letters.js'
import { toIso } from '../time.js'
import { type Request, tierOf } from './request.js'
import { approvalUrl } from './views.js'

// Anyone can type an address, and mail outlives deletion. So no letter has any of a request's content.

export function mailApproval(
  tx: Context,
  request: Request,
  code: string | undefined,
): Promise<void> {
  const expiry = formatTime(toIso(request.dueAt ?? 0))
  return send(tx, request, {
    subject: `Approve your quote from ${tx.merchant.name}`,
    paragraphs: [
      `You have a quote for ${describeOrder(tx, request)}. Read and approve it here, before ${expiry}:\n${approvalUrl(tx, request)}`,
      code
        ? `Your code is ${code}\nEnter it on that page to put the work on your invoice. Give it to nobody else, not even an AI assistant.`
        : 'You pay by card on that page.',
      'Opening the link approves nothing. If you did not ask for this, ignore this message.',
    ],
  })
}

export function mailInvoiceReceipt(tx: Context, request: Request): Promise<void> {
  return send(tx, request, {
    subject: `Your receipt from ${tx.merchant.name}`,
    paragraphs: [`You approved ${describeOrder(tx, request)}. It will be on this month's invoice.`],
  })
}

export function mailCancellation(tx: Context, request: Request): Promise<void> {
  const money =
    request.paymentMethod === 'invoice' ? 'taken off your invoice' : 'refunded to your card'
  return send(tx, request, {
    subject: `Your request to ${tx.merchant.name} was cancelled`,
    paragraphs: [`Your request for ${describeOrder(tx, request)}, was cancelled. It is ${money}.`],
  })
}

export function mailNews(tx: Context, request: Request, news: string): Promise<void> {
  return send(tx, request, {
    subject: `${tx.merchant.name}: ${news}`,
    paragraphs: [
      `${news}. Give your assistant the request id below and this email address, and it will fetch the rest.`,
    ],
  })
}

function describeOrder({ merchant }: Context, request: Request): string {
  return `${tierOf(request)?.name}, at ${formatMoney(request.price ?? 0, merchant.currency)}`
}

async function send(
  tx: Context,
  { email, id }: Request,
  { subject, paragraphs }: Letter,
): Promise<void> {
  if (!tx.mailer) return
  await queueLetter(
    tx,
    { email, name: '' },
    { subject, paragraphs: [...paragraphs, `Request id: ${id}`] },
  )
}
