import { createSolvaPay, createSolvaPayClient, NotFoundError } from '@solvapay/server'
import { expect, test } from 'vitest'
import { PRODUCT, startSandbox } from '../support/sandbox.js'

test('products and plans are made, changed, copied and deleted', async () => {
  const { apiClient: client } = (await startSandbox()).solvaPay
  const { reference: productRef } = await client.createProduct({ name: 'Maps' })
  const { reference: planRef } = await client.createPlan({ productRef, name: 'Basic', price: 500 })
  await client.updateProduct(productRef, { description: 'Of everywhere' })
  await client.updatePlan(productRef, planRef, { price: 700 })
  const copy = await client.cloneProduct(productRef, { name: 'Charts' })

  expect((await client.getProduct(productRef)).description).toBe('Of everywhere')
  expect((await client.getPlan(productRef, planRef)).price).toBe(700)
  expect(await client.listPlans(copy.reference)).toMatchObject([{ name: 'Basic', price: 700 }])
  expect(await client.listProducts({ search: 'Charts' })).toHaveLength(1)

  await client.deletePlan(productRef, planRef)
  expect(await client.listPlans(productRef)).toEqual([])
  await client.deleteProduct(productRef)
  await client.deleteProduct(productRef)
  await expect(client.getProduct(productRef)).rejects.toBeInstanceOf(NotFoundError)
})

test('a customer is changed, metered in bulk, described and deleted', async () => {
  const { solvaPay, customer, credits } = await startSandbox()
  const customerRef = await customer({ plan: 'pln_penny', credits: 5 })
  const account = { customerRef, productRef: PRODUCT }
  await solvaPay.updateCustomer(customerRef, { name: 'Ann' })
  await solvaPay.trackUsageBulk({ events: [account, { ...account, units: 2 }] })

  expect(await credits(customerRef)).toBe(2)
  expect((await solvaPay.getUserInfo(account)).user.name).toBe('Ann')

  const gone = await customer()
  await solvaPay.deleteCustomer(gone)
  await expect(solvaPay.getCustomer({ customerRef: gone })).rejects.toBeInstanceOf(NotFoundError)
})

test('a customer is made from an id and details, and found by a plain reference', async () => {
  const { solvaPay } = await startSandbox()
  const customerRef = await solvaPay.ensureCustomer('user-42', { email: 'ann@example.com' })

  expect(await solvaPay.getCustomer(customerRef)).toMatchObject({
    externalRef: 'user-42',
    email: 'ann@example.com',
  })
  await expect(solvaPay.getCustomer('cus_missing')).rejects.toBeInstanceOf(NotFoundError)
})

test('a reference that cannot be one is a rejection, never a throw', async () => {
  const { solvaPay } = await startSandbox()
  const calls = [
    solvaPay.getJob({ requestId: '' }),
    solvaPay.getQuoteRequest('..'),
    solvaPay.getQuoteAttachment({ requestId: '', attachmentId: '' }),
    solvaPay.deliverQuoteReview({ requestId: '', review: 'Fine.' }),
  ]
  const errors = await Promise.all(calls.map((call) => call.catch((error) => error)))
  expect(errors).toMatchObject(calls.map(() => ({ code: 'invalid_option' })))
})

test('a payment is found and refunded once', async () => {
  const { solvaPay, customer, api, credits } = await startSandbox()
  const customerRef = await customer()
  const topup = { customerRef, amount: 1000, currency: 'USD' }
  const { processorPaymentId } = await solvaPay.createTopupPaymentIntent(topup)
  await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: processorPaymentId })
  expect((await solvaPay.getPaymentIntent(processorPaymentId)).status).toBe('succeeded')

  const [{ reference: paymentRef }] = (await solvaPay.listPayments({ customerRef })).payments
  const refund = { paymentRef, amount: 200, idempotencyKey: 'refund-1' }
  await solvaPay.refundPayment(refund)
  await solvaPay.refundPayment(refund)

  expect((await solvaPay.getPayment(paymentRef)).reversedAmount).toBe(200)
  expect(await credits(customerRef)).toBe(80_000)
})

test('purchases are listed by customer, by product, or both', async () => {
  const { solvaPay, customer } = await startSandbox()
  const customerRef = await customer({ plan: 'pln_metered' })
  await solvaPay.activatePlan({ customerRef, productRef: 'prd_audio', planRef: 'pln_metered' })
  await customer({ plan: 'pln_metered' })
  const count = async (filter) => (await solvaPay.listPurchases(filter)).length

  expect(await count()).toBe(3)
  expect(await count({ customerRef })).toBe(2)
  expect(await count({ productRef: 'prd_audio' })).toBe(1)
  expect(await count({ customerRef, productRef: PRODUCT })).toBe(1)
})

test("createSolvaPayClient's client keeps the platform's holds, and a copy of it does not", async () => {
  const { platform, customer, credits } = await startSandbox()
  const customerRef = await customer({ plan: 'pln_penny', credits: 5 })
  const client = createSolvaPayClient(platform.connection)
  const hold = (apiClient) =>
    createSolvaPay({ apiClient }).paywall.hold({}, { product: PRODUCT }, () => customerRef)

  const holds = [await hold(client), await hold({ ...client })]
  expect(await credits(customerRef)).toBe(4)
  for (const held of holds) await held.capture()
  expect(await credits(customerRef)).toBe(3)
})
