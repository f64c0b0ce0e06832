import { CLUB } from '../catalog.js'
import { indexBy } from './evidence.js'
import { succeeded } from './payments.js'

const EVENT_OF_ENTRY = {
  grant: 'customer.credit.granted',
  topup: 'customer.credit.topped_up',
  usage: 'customer.credit.debited',
  plan: 'customer.credit.debited',
  refund: 'customer.credit.adjusted',
}

const creditNews = (type, customerRef, amount, balance) =>
  `${type} of ${customerRef} by ${amount} to ${balance}`

/**
 * Works out from the books what the merchant must have heard, so that an event which never reached
 * the outbox is missed too. A repeat under the same id is allowed, and one under another id is not.
 */
export function* everyChangeWasAnnouncedOnce({ books, events, weeks }) {
  const owed = newsOwed(books, weeks)
  const types = new Set(owed.map(typeOf))
  const heard = events.filter(({ type }) => types.has(type)).map(newsIn)
  const [timesOwed, timesHeard] = [owed, heard].map((all) => indexBy(all, (news) => news))
  for (const news of new Set([...owed, ...heard])) {
    const [expected, actual] = [timesOwed(news).length, timesHeard(news).length]
    if (actual !== expected) yield `${news} was heard ${actual} times, not ${expected}`
  }
}

export function* outboxIsEmpty({ books }) {
  for (const { event_type, event_id, status } of books.undelivered) {
    yield `the delivery of ${event_type} ${event_id} is ${status}`
  }
}

function newsOwed({ entries, payments, reversals, purchases, quotes }, weeks) {
  const changes = entries.filter(({ credits }) => credits !== 0)
  const subscriptions = purchases.filter(({ product_ref }) => product_ref === CLUB)
  return [
    ...changes.map(({ kind, customer_ref, credits, balance_after }) =>
      creditNews(EVENT_OF_ENTRY[kind], customer_ref, credits, balance_after),
    ),
    ...succeeded(payments).map(({ reference }) => `payment.succeeded of ${reference}`),
    ...succeeded(reversals).map(({ reference }) => `payment.refunded of ${reference}`),
    ...subscriptions.flatMap(({ reference }) =>
      Array(weeks).fill(`purchase.renewed of ${reference}`),
    ),
    ...quotes.flatMap(({ id, status, paid_at }) => {
      const steps = paid_at === null ? ['received', status] : ['received', 'paid', status]
      return steps.map((step) => `quote.${step} of ${id}`)
    }),
  ]
}

function newsIn({ type, object }) {
  if (!type.startsWith('customer.credit.')) return `${type} of ${object.id}`
  return creditNews(type, object.customerId, object.amount, object.credits)
}

function typeOf(news) {
  return news.split(' ')[0]
}
