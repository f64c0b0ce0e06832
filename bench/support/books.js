import { auditLedger } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { rateOf } from './measure.js'

export const PRODUCT = 'prd_bench'
export const PLAN = 'pln_unit'
export const CATALOG = {
  merchant: { name: 'Bench', currency: 'USD' },
  products: {
    [PRODUCT]: {
      name: 'Bench',
      plans: {
        [PLAN]: { name: 'Unit', type: 'usage-based', creditsPerUnit: 1 },
        pln_monthly: { name: 'Monthly', price: '$1' },
      },
    },
  },
}

const STARTING_CREDITS = 100_000_000

export const userId = (index) => `user-${index}`

/** Gives a platform some customers, who pay one credit a call. */
export async function openBooks({ database, connection }, count) {
  const solvaPay = createSolvaPay(connection)
  const customers = []
  async function addCustomer(index) {
    const customerRef = await solvaPay.ensureCustomer(userId(index))
    await solvaPay.assignCredits({ customerRef, credits: STARTING_CREDITS })
    await solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: PLAN })
    customers[index] = customerRef
  }
  await rateOf(addCustomer, { calls: count, atOnce: 8 })

  const paid = await solvaPay.payable({ product: PRODUCT }).function(() => 'done')
  const books = {
    solvaPay,
    customers,
    /** The paid calls that were answered. Whoever makes one in another way adds it here. */
    calls: 0,
    async call(index = 0) {
      await paid({ customer_ref: userId(index % count) })
      books.calls++
    },
    /** Throws unless exactly those calls were charged, and the audit passes. */
    async check() {
      let charged = 0
      for (const customerRef of customers) {
        charged += STARTING_CREDITS - (await solvaPay.getCustomerBalance({ customerRef })).credits
      }
      if (charged === books.calls && (await auditLedger(database)).ok) return
      throw new Error(
        `${books.calls} calls were paid for with ${charged} credits, or the audit failed.`,
      )
    },
  }
  return books
}

export async function sandboxCall({ url, secretKey }, route, body) {
  const headers = { authorization: `Bearer ${secretKey}` }
  const response = await fetch(`${url}/v1/sandbox/${route}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  })
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}
