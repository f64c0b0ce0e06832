import { createJobs } from '@solvapay/gateway'
import { createSolvaPayMcpServer, registerTools } from '@solvapay/mcp'
import { expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { startGateway } from '../support/gateway.js'
import { connect, textOf } from '../support/mcp.js'
import { agentOn, makeDesk, REQUEST_TOOLS } from '../support/quote-desk.js'
import { PRODUCT } from '../support/sandbox.js'
import { spoilJson } from '../support/sweep/bad-input.js'
import { AT_LENGTH, sweepDatabases } from '../support/sweep/sweep.js'

const CONCIERGES_TURN = ['received', 'analysing']

/** What a failure that no check foresaw sounds like. */
const CRASH =
  /call stack|Cannot read|is not a function|URI malformed|could not complete|went wrong/i

/** A tool's result in the terms of HTTP, by which the sweep judges. */
async function answerOf(client, name, json) {
  const result = await client.call(name, JSON.parse(json))
  const text = textOf(result)
  if (!result.isError) return { status: 200, text }
  return { status: CRASH.test(text) ? 500 : 400, text }
}

test('every tool stands up to bad input from its schema', AT_LENGTH, () =>
  sweepDatabases(async (sweep) => {
    const gateway = await sweep.start(startGateway)
    const { solvaPay, serviceId, customerRef, api } = gateway
    const { desk } = makeDesk(gateway)
    const caller = { solvaPay, getCustomerRef: () => customerRef }
    const server = createSolvaPayMcpServer({ ...caller, productRef: PRODUCT })
    registerTools(server, [createJobs({ ...caller, serviceId }).resultTool, ...desk.tools])
    const client = await connect(server)

    const { purchases } = await api.ok('GET', `/purchases/customer/${customerRef}`)
    const topUp = { customerRef, purpose: 'credit_topup', amount: 1000 }
    const intent = await api.ok('POST', '/payment-intents', topUp, { 'idempotency-key': 'one' })
    const validValues = {
      ...Object.assign({}, ...Object.values(REQUEST_TOOLS)),
      requestId: (await gateway.startJob()).requestId,
      planRef: 'pln_metered',
      purchaseRef: purchases[0].reference,
      work_summary: 'A brief',
      paymentIntentId: intent.processorPaymentId,
      amount: 1000,
      currency: 'USD',
    }

    /** Its work would otherwise change the books while the next input is being refused. */
    async function conciergeIsDone() {
      const { requests } = await api.ok('GET', '/quote-requests?limit=100')
      expect(requests.filter(({ status }) => CONCIERGES_TURN.includes(status))).toEqual([])
    }

    for (const { name, inputSchema } of (await client.listTools()).tools) {
      const request = await agentOn(client).open()
      await request.reaches('quoted')
      const known = { ...validValues, ...request.proof }
      const valid = Object.fromEntries(
        Object.entries(known).filter(([field]) => field in (inputSchema.properties ?? {})),
      )
      const missing = (inputSchema.required ?? []).filter((field) => !(field in valid))
      expect.soft(missing, `${name} has no valid value for`).toEqual([])

      for (const { label, json, cause } of spoilJson(inputSchema, valid)) {
        await sweep.check(`${name} ${label}`, () => answerOf(client, name, json), cause)
        await eventually(conciergeIsDone)
      }
    }
  }),
)
