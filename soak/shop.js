import { createSolvaPay } from '@solvapay/server'
import { apiAt } from './api.js'
import { CLUB, INVOICE_LIMIT, LICENSED, TOOLS } from './catalog.js'
import { PATIENCE_MS } from './patience.js'
import { ENDPOINTS } from './stage/backend.js'

const PLENTY = 1_000_000_000

/** The first kind lives from one small top-up to the next, so it is often refused. */
const KINDS_OF_CUSTOMER = [
  { credits: 100, licensePlan: 'pln_metered', clubPaidBy: 'card' },
  { credits: PLENTY, licensePlan: 'pln_quota', clubPaidBy: 'card' },
  { credits: PLENTY, licensePlan: 'pln_metered', clubPaidBy: 'wallet' },
]
const INVOICE_EMAILS = ['accounts@example.com', 'purchasing@example.com']

/** Gives the platform its customers and their keys, before any fault. */
export async function openShop(connection, { backendUrl, receiverUrl, customerCount }) {
  const solvaPay = createSolvaPay({ ...connection, timeoutMs: PATIENCE_MS })
  const api = apiAt(connection)

  const endpoint = await api('POST', '/v1/webhook_endpoints', { url: receiverUrl })
  const project = await api('POST', `/v1/sdk/products/${LICENSED}/project-keys`)
  const { serviceId, serviceSecret } = await solvaPay.createService({
    productRef: TOOLS,
    endpoints: ENDPOINTS.map((id) => ({ id, url: `${backendUrl}/${id}` })),
  })
  for (const email of INVOICE_EMAILS) {
    await api('PUT', `/v1/sdk/invoice-accounts/${email}`, { monthlyLimit: INVOICE_LIMIT })
  }

  async function joinClub(customerRef, paidBy) {
    const order = { customerRef, productRef: CLUB, planRef: 'pln_weekly' }
    if (paidBy === 'wallet') return solvaPay.activatePlan(order)
    const { checkoutUrl } = await solvaPay.createCheckoutSession(order)
    return api('POST', '/v1/sandbox/pay', { checkoutUrl })
  }

  async function addCustomer(index) {
    const { credits, licensePlan, clubPaidBy } = KINDS_OF_CUSTOMER[index % KINDS_OF_CUSTOMER.length]
    const email = `customer-${index}@example.com`
    const { customerRef } = await solvaPay.createCustomer({ email })
    await solvaPay.assignCredits({ customerRef, credits, reason: 'opening' })
    await solvaPay.activatePlan({ customerRef, productRef: TOOLS, planRef: 'pln_metered' })
    await solvaPay.activatePlan({ customerRef, productRef: LICENSED, planRef: licensePlan })
    await joinClub(customerRef, clubPaidBy)
    const license = await api('POST', '/v1/sdk/license-keys', { customerRef, productRef: LICENSED })
    const service = await solvaPay.createServiceKey({ customerRef, serviceId })
    return { customerRef, email, clubPaidBy, licenseKey: license.key, serviceKey: service.key }
  }

  const customers = []
  for (let index = 0; index < customerCount; index++) customers.push(await addCustomer(index))

  return {
    customers,
    invoiceEmails: INVOICE_EMAILS,
    projectKey: project.key,
    webhookSecret: endpoint.secret,
    serviceId,
    serviceSecret,
  }
}
