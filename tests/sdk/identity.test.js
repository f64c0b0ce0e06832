import { createSolvaPayMcpServer } from '@solvapay/mcp'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { bySql } from '../support/database.js'
import { connect, textOf, verified } from '../support/mcp.js'
import { PRODUCT, startSandbox } from '../support/sandbox.js'

const inArguments = { auth: { customer_ref: 'from-auth' }, customer_ref: 'from-argument' }
const known = (sandbox) => bySql(sandbox.database, 'select external_ref from customers')

describe('payable().mcp', () => {
  test.each([
    ['token', { authInfo: verified('token') }, () => 'callback', inArguments],
    ['callback', {}, async () => 'callback', inArguments],
    ['callback', { authInfo: verified(undefined) }, () => 'callback', inArguments],
    ['from-auth', {}, undefined, inArguments],
    ['from-argument', undefined, undefined, { customer_ref: 'from-argument' }],
  ])('charges %s (%#), and tells the function so', async (payer, extra, getCustomerRef, args) => {
    const sandbox = await startSandbox()
    const tool = sandbox.solvaPay
      .payable({ product: PRODUCT, getCustomerRef })
      .mcp(({ auth }) => auth)
    const { structuredContent } = await tool(args, extra)

    expect(await known(sandbox)).toEqual([{ external_ref: payer }])
    expect(structuredContent).toEqual({
      customer_ref: await sandbox.solvaPay.ensureCustomer(payer),
    })
  })

  test.each([
    ['no arguments', undefined, undefined, undefined],
    ['a blank name', { customer_ref: ' ' }, undefined, undefined],
    ['a name that is not text', { customer_ref: { $ne: '' } }, undefined, undefined],
    ['anonymous', { customer_ref: 'anonymous' }, undefined, undefined],
    ['a getCustomerRef that gives null', inArguments, () => null, undefined],
    [
      'a getCustomerRef that throws',
      inArguments,
      () => Promise.reject(new Error('Unauthorized')),
      undefined,
    ],
    ['a token that names nobody', inArguments, undefined, { authInfo: verified(undefined) }],
  ])('refuses %s', async (_name, args, getCustomerRef, extra) => {
    const sandbox = await startSandbox()
    const { payable, paywall } = sandbox.solvaPay
    const logic = vi.fn()

    await expect(
      payable({ product: PRODUCT }).mcp(logic, { getCustomerRef })(args, extra),
    ).rejects.toThrow('Unauthorized')
    await expect(paywall.decide(args, { product: PRODUCT, extra }, getCustomerRef)).rejects.toThrow(
      'Unauthorized',
    )
    expect(logic).not.toHaveBeenCalled()
    expect(await known(sandbox)).toEqual([])
  })
})

test('payable().function awaits its getCustomerRef', async () => {
  const sandbox = await startSandbox()
  const paid = await sandbox.solvaPay
    .payable({ product: PRODUCT, getCustomerRef: async () => 'callback' })
    .function(() => 1)
  await paid(inArguments)
  expect(await known(sandbox)).toEqual([{ external_ref: 'callback' }])
})

describe('a registered tool', () => {
  async function callWith({ authInfo, serverCallback, toolCallback }) {
    const sandbox = await startSandbox()
    const server = createSolvaPayMcpServer({
      solvaPay: sandbox.solvaPay,
      productRef: PRODUCT,
      getCustomerRef: serverCallback,
      additionalTools: ({ registerPayable }) =>
        registerPayable('work', {
          schema: { auth: z.unknown(), customer_ref: z.string() },
          getCustomerRef: toolCallback,
          handler: (_args, ctx) => ctx.respond({}),
        }),
    })
    const client = await connect(server, authInfo)
    return {
      client,
      result: await client.call('work', inArguments),
      customers: () => known(sandbox),
    }
  }

  test.each([
    [
      'token',
      { authInfo: verified('token'), serverCallback: () => 'server', toolCallback: () => 'tool' },
    ],
    ['tool', { serverCallback: () => 'server', toolCallback: () => 'tool' }],
    ['server', { serverCallback: () => 'server' }],
  ])('charges the %s', async (payer, sources) => {
    const { customers } = await callWith(sources)
    expect(await customers()).toEqual([{ external_ref: payer }])
  })

  test('never believes its arguments, and nor do the account tools', async () => {
    const { client, result, customers } = await callWith({})
    for (const refusal of [result, await client.call('manage_account', inArguments)]) {
      expect(refusal.isError).toBe(true)
      expect(textOf(refusal)).toContain('no verified token and no getCustomerRef')
    }
    expect(await customers()).toEqual([])
  })
})

test("an email that is another customer's does not open their account", async () => {
  const { solvaPay } = await startSandbox()
  const owner = await solvaPay.createCustomer({ email: 'owner@example.com' })
  const claimant = await solvaPay.ensureCustomer('claimant', undefined, {
    email: 'Owner@example.com',
  })

  expect(claimant).not.toBe(owner.customerRef)
  expect((await solvaPay.getCustomer({ email: 'owner@example.com' })).externalRef).toBeUndefined()
})

test('one user id is a different customer to each merchant in a process', async () => {
  const merchants = [await startSandbox(), await startSandbox()]
  const references = merchants.map(({ solvaPay }) => solvaPay.ensureCustomer('user-1'))
  expect(new Set(await Promise.all(references)).size).toBe(2)
})

test('a reference stays one path segment', async () => {
  const { solvaPay, customer } = await startSandbox()
  const customerRef = `x/../${await customer()}`
  await expect(solvaPay.getCustomerBalance({ customerRef })).rejects.toThrow(
    `Customer not found: ${customerRef}`,
  )
  await expect(solvaPay.getCustomerBalance({ customerRef: '..' })).rejects.toThrow(
    'is not a reference',
  )
})
