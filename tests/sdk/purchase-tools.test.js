import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { describe, expect, test } from 'vitest'
import { connect, connectToTool, textOf, verified } from '../support/mcp.js'
import { CATALOG, manualClock, PRODUCT, startSandbox } from '../support/sandbox.js'

const END = '28 February 2027, 10:00 UTC'

async function setUp(productRef = PRODUCT) {
  const catalog = structuredClone(CATALOG)
  catalog.products.prd_studio.plans.pln_trial = { name: 'Taster', price: '$9', trialDays: 7 }
  const sandbox = await startSandbox({ catalog, clock: manualClock() })
  const clientOf = (userId) => connectToTool(sandbox.solvaPay, userId, undefined, { productRef })
  const ann = await clientOf('ann')
  const data = async (...call) => (await ann.call(...call)).structuredContent

  async function subscribe(planRef = 'pln_pro') {
    await sandbox.pay((await data('create_checkout_session', { planRef })).checkoutUrl)
    return (await data('check_purchase')).purchases[0].reference
  }
  const moveClock = (now) => sandbox.api.ok('POST', '/v1/sandbox/clock', { now })
  return { ...sandbox, ann, clientOf, data, subscribe, moveClock }
}

test('a user cancels, resumes, cancels again, and is led to checkout once the plan has lapsed', async () => {
  const { ann, data, subscribe, moveClock } = await setUp('prd_studio')
  const purchaseRef = await subscribe('pln_studio')
  const account = await ann.call('manage_account')
  expect(textOf(account)).toContain(`\`cancel_renewal\` with the purchaseRef \`${purchaseRef}\``)
  expect(textOf(account)).toContain(account.structuredContent.customerUrl)

  expect(textOf(await ann.call('cancel_renewal', { purchaseRef }))).toContain(`lasts until ${END}`)
  expect(textOf(await ann.call('manage_account'))).toMatch(/cancelled.*`reactivate_renewal`/s)
  expect(textOf(await ann.call('reactivate_renewal', { purchaseRef }))).toContain(
    `renews on ${END}`,
  )

  await ann.call('cancel_renewal', { purchaseRef })
  await moveClock('2027-03-01T00:00:00Z')
  expect((await data('reactivate_renewal', { purchaseRef })).status).toBe(400)
  const lapsed = await data('manage_account')
  expect(lapsed.message).toContain(`To start again, ask the user to open ${lapsed.checkoutUrl}`)
})

test('the account tells of a trial, and of a renewal that failed', async () => {
  const { data, subscribe, api, moveClock } = await setUp('prd_studio')
  await subscribe('pln_trial')
  const { message, customerRef } = await data('manage_account')
  expect(message).toContain('This is a trial. It ends on 7 February 2027')

  await moveClock('2027-02-08T00:00:00Z')
  await api.ok('POST', '/v1/sandbox/cards', { customerRef, outcome: 'declined' })
  await moveClock('2027-03-07T11:00:00Z')
  expect((await data('manage_account')).message).toContain(
    'could not be taken, and will be tried again',
  )
})

test('activate_plan says what would be lost, and gives it up only on confirm', async () => {
  const { data, subscribe } = await setUp()
  await subscribe()
  expect((await data('activate_plan', { planRef: 'pln_pro' })).status).toBe('already_active')

  const question = await data('activate_plan', { planRef: 'pln_metered' })
  expect(question.status).toBe('confirmation_required')
  expect(question.message).toContain(`gives up paid time until ${END}`)
  expect((await data('check_purchase')).purchases).toMatchObject([{ planRef: 'pln_pro' }])

  const answer = await data('activate_plan', { planRef: 'pln_metered', confirm: true })
  expect(answer.status).toBe('activated')
})

test("another user's purchase and payment are not found", async () => {
  const { clientOf, data, subscribe } = await setUp()
  const purchaseRef = await subscribe()
  const intent = await data('create_topup_payment_intent', { amount: 500, currency: 'USD' })
  const bob = await clientOf('bob')

  for (const [name, args] of [
    ['cancel_renewal', { purchaseRef }],
    ['reactivate_renewal', { purchaseRef }],
    ['process_payment', { paymentIntentId: intent.processorPaymentId }],
  ]) {
    const notFound = { isError: true, structuredContent: { status: 404 } }
    expect(await bob.call(name, args), name).toMatchObject(notFound)
  }
})

test.each(['create_checkout_session', 'create_payment_intent', 'open_checkout'])(
  '%s sells no hidden plan',
  async (name) => {
    const { ann } = await setUp()
    expect((await ann.call(name, { planRef: 'pln_staff' })).isError).toBe(true)
    expect((await ann.call(name, { planRef: 'pln_pro' })).isError).toBeFalsy()
  },
)

test('no tool charges a saved card or sets auto-recharge: a person confirms each payment', async () => {
  const { data, subscribe, api, solvaPay } = await setUp()
  await subscribe()
  const autoRecharge = { enabled: true, thresholdAmountMajor: 5, topupAmountMajor: 50 }
  const topup = { amount: 500, currency: 'USD', autoRecharge }
  const { processorPaymentId, customerRef } = await data('create_topup_payment_intent', topup)
  const payment = { paymentIntentId: processorPaymentId }
  expect((await data('process_payment', payment)).status).toBe('timeout')
  expect((await data('check_purchase')).balance.credits).toBe(0)

  await api.ok('POST', '/v1/sandbox/pay', payment)
  expect((await data('process_payment', payment)).status).toBe('succeeded')
  expect((await data('check_purchase')).balance.credits).toBe(50_000)
  expect((await solvaPay.getAutoRecharge({ customerRef })).config).toBeNull()
})

describe('virtual tools', () => {
  test('come with JSON schemas, and take no customer from their arguments', async () => {
    const { solvaPay, customer } = await startSandbox()
    const tools = solvaPay.getVirtualTools({ product: PRODUCT, exclude: ['manage_account'] })
    const [userInfo, upgrade] = tools
    const ann = { authInfo: verified('ann') }
    expect(tools.map(({ name }) => name)).toEqual(['get_user_info', 'upgrade'])

    const typed = await userInfo.handler({ customer_ref: await customer() })
    expect(typed.structuredContent.status).toBe(401)
    expect((await userInfo.handler({}, ann)).structuredContent.user.externalRef).toBe('ann')
    expect(textOf(await upgrade.handler({}, ann))).toMatch(/pln_pro.*checkout\?id=/s)
    expect((await upgrade.handler({ planRef: 'pln_staff' }, ann)).isError).toBe(true)
  })

  test('register on an McpServer, filtered, renamed and wrapped', async () => {
    const { solvaPay } = await startSandbox()
    const server = new McpServer({ name: 'own', version: '1.0.0' })
    const called = []
    await solvaPay.registerVirtualToolsMcp(server, {
      product: PRODUCT,
      getCustomerRef: () => 'ann',
      filter: ({ name }) => name !== 'get_user_info',
      mapDefinition: (tool) => ({ ...tool, name: `billing_${tool.name}` }),
      wrapHandler:
        (handler, { name }) =>
        (args, extra) => {
          called.push(name)
          return handler(args, extra)
        },
    })
    const client = await connect(server)

    expect((await client.listTools()).tools).toMatchObject([
      { name: 'billing_upgrade', inputSchema: { properties: { planRef: { type: 'string' } } } },
      { name: 'billing_manage_account' },
    ])
    const { customerUrl } = (await client.call('billing_manage_account', {})).structuredContent
    expect(customerUrl).toMatch(/^http/)
    expect(called).toEqual(['billing_manage_account'])
  })
})
