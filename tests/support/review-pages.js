import { openConsole } from './console.js'
import { EMAIL, startQuoting } from './quote-requests.js'

export const REVIEWS = '/console/reviews'
export const INVOICES = '/console/invoices'

export const reviewPath = ({ requestId }) => `${REVIEWS}/${requestId}`
export const accountPath = (email = EMAIL) => `${INVOICES}/${encodeURIComponent(email)}`

/** A platform that sells quoted work, with its console signed in. */
export async function startReviewPages(options) {
  const quoting = await startQuoting(options)
  const admin = await openConsole(quoting.platform.consoleUrl)
  return {
    ...quoting,
    ...admin,
    wordsAt: async (path) => (await admin.get(path)).words,
    listAccount: (monthlyLimit, email = EMAIL) =>
      quoting.api.ok('PUT', `/invoice-accounts/${encodeURIComponent(email)}`, { monthlyLimit }),
  }
}
