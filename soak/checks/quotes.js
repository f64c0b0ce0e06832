import { INVOICE_LIMIT, TIER } from '../catalog.js'
import { indexBy, sumOf } from './evidence.js'
import { compare, distinct, succeeded } from './payments.js'

export function* quotesMatch({ ofKind, books }) {
  const orders = ofKind('quote')
  yield* compare('the number of quote requests', orders.length, books.quotes.length)

  const requestsNamed = indexBy(books.quotes, ({ id }) => id)
  const paymentsFor = indexBy(
    succeeded(books.payments),
    ({ details }) => JSON.parse(details).quote?.requestId,
  )
  for (const { id, noted, outcomes, invoiceEmail, cancelledWhen } of orders) {
    const requests = distinct(noted('opened'), 'requestId').flatMap(requestsNamed)
    const statuses = requests.map(({ status }) => status)
    yield* compare(`the status of ${id}`, [...new Set(outcomes)], statuses)
    if (noted('paid').length > 0) {
      const ending = cancelledWhen === 'never' ? 'completed' : 'refunded'
      yield* compare(`the status of ${id}, which was paid,`, [ending], statuses)
    }

    const payments = requests.flatMap((request) => paymentsFor(request.id))
    if (payments.length > 1) yield `${id} was paid ${payments.length} times`
    const owed = statuses.includes('completed') ? TIER.price : 0
    const told = { card: 0, invoice: 0, [invoiceEmail ? 'invoice' : 'card']: owed }
    yield* compare(`what ${id} cost`, told, {
      card: sumOf(payments, ({ amount, reversed_amount }) => amount - reversed_amount),
      invoice: sumOf(requests.filter(isInvoiced), ({ price }) => price),
    })
  }
}

export function* invoiceLimitsHold({ books }) {
  const monthOf = (time) => new Date(time).toISOString().slice(0, 'YYYY-MM'.length)
  const invoiced = books.quotes.filter(isInvoiced)
  const statements = indexBy(invoiced, ({ email, paid_at }) => `${email} in ${monthOf(paid_at)}`)
  for (const [statement, requests] of statements.groups) {
    const total = sumOf(requests, ({ price }) => price)
    if (total > INVOICE_LIMIT) yield `${statement} was invoiced ${total}, which is over the limit`
  }
}

function isInvoiced({ payment_method, paid_at, status }) {
  return payment_method === 'invoice' && paid_at !== null && status !== 'refunded'
}
