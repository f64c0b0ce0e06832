import { createJobs } from '@solvapay/gateway'
import { createSolvaPayMcpServer, registerTools } from '@solvapay/mcp'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { losingReplies, startWithClient } from '../support/gateway-sdk.js'
import { connect, textOf, verified } from '../support/mcp.js'
import { PRODUCT, times } from '../support/sandbox.js'

/** The official client of a server whose `render` tool starts a job. */
async function connectToJobs(gateway, { authInfo, tool, server, ...options } = {}) {
  const { solvaPay, serviceId, customerRef } = gateway
  const settings = { solvaPay, serviceId, getCustomerRef: () => customerRef, ...options }
  const jobs = createJobs(settings)
  const mcp = createSolvaPayMcpServer({
    solvaPay: settings.solvaPay,
    productRef: PRODUCT,
    getCustomerRef: settings.getCustomerRef,
    additionalTools: ({ registerPayable }) =>
      registerPayable('render', {
        schema: { scene: z.string() },
        units: 0,
        handler: (args, ctx) => jobs.start(ctx, 'run', args),
        ...tool?.(jobs),
      }),
    ...server,
  })
  registerTools(mcp, [jobs.resultTool])
  const client = await connect(mcp, authInfo)
  const render = () => client.call('render', { scene: 'dawn' })
  return {
    render,
    start: async () => gateway.jobOf((await render()).structuredContent.requestId),
    ask: ({ requestId }) => client.call(options.resultToolName ?? 'get_job_result', { requestId }),
  }
}

const charges = async ({ usage, customerRef }) =>
  (await usage(customerRef)).map(({ credits }) => Math.abs(credits)).filter(Boolean)

test('a tool starts a job, which is paid for when it completes and read with no funds left', async () => {
  const gateway = await startWithClient({ credits: 100 })
  const { render, ask } = await connectToJobs(gateway)

  const started = await render()
  const job = await gateway.jobOf(started.structuredContent.requestId)
  expect(textOf(started)).toContain(`Call get_job_result with requestId "${job.requestId}"`)
  expect(job.payload).toEqual({ scene: 'dawn' })

  await gateway.client.sendProgressUpdate(job.progressUrl, job.requestId, 'shading', 40)
  expect(textOf(await ask(job))).toMatch(/40% done \(shading\)\. .* in about 2 seconds/)
  gateway.clock.advance(3_600_000)
  expect((await ask(job)).structuredContent).toMatchObject({
    status: 'RUNNING',
    retryAfterSeconds: 60,
  })
  expect(await charges(gateway)).toEqual([])

  await gateway.complete(job, { result: 'A red sky', resultUrl: 'https://example.com/dawn.png' })
  const finished = await ask(job)
  expect(textOf(finished)).toMatch(/completed.*https:\/\/example.com\/dawn.png\nA red sky$/)
  expect(finished.structuredContent).toMatchObject({ status: 'COMPLETED', result: 'A red sky' })
  expect([await charges(gateway), await gateway.balance()]).toEqual([[100], 0])
})

test('with funds for 3 jobs, 10 calls at once start 3 and gate the rest', async () => {
  const gateway = await startWithClient({ credits: 300 })
  const { render } = await connectToJobs(gateway)
  const results = (await times(10, render)).map(({ structuredContent }) => structuredContent)
  const gates = results.filter(({ requestId }) => !requestId)

  const gate = { state: 'topup_required', checkoutUrl: expect.stringContaining('checkout') }
  expect(gates).toMatchObject(Array(7).fill({ ...gate, product: PRODUCT, recoveryTool: 'topup' }))
})

test('a gate has no link where selling is forbidden', async () => {
  const gateway = await startWithClient({ credits: 1 })
  const { render } = await connectToJobs(gateway, { server: { selling: false } })
  const gate = await render()

  expect(gate.structuredContent.state).toBe('topup_required')
  expect(JSON.stringify(gate)).not.toContain('http')
})

test('a tool that holds units of its own is still paid once', async () => {
  const gateway = await startWithClient()
  const { start } = await connectToJobs(gateway, { tool: () => ({ units: 3 }) })
  await gateway.complete(await start())
  expect([await charges(gateway), await gateway.balance()]).toEqual([[100], 900])
})

test('a job that fails is an error result, and is free', async () => {
  const gateway = await startWithClient()
  const { start, ask } = await connectToJobs(gateway, { resultToolName: 'get_render' })
  const job = await start()
  await gateway.complete(job, { errorMessage: 'No such scene.' }, 'FAILED')

  const failed = await ask(job)
  expect(failed.isError).toBe(true)
  expect(textOf(failed)).toBe('The job failed, and was not charged. No such scene.')
  expect(await gateway.balance()).toBe(1000)
})

test("a service's stage and error stay text in the narration", async () => {
  const gateway = await startWithClient()
  const { start, ask } = await connectToJobs(gateway)
  const job = await start()
  const [written, escaped] = ['a\n# [b](c)', String.raw`a # \[b\](c)`]

  await gateway.client.sendProgressUpdate(job.progressUrl, job.requestId, written, 40)
  expect(textOf(await ask(job))).toContain(escaped)
  await gateway.complete(job, { errorMessage: written }, 'FAILED')
  expect(textOf(await ask(job))).toContain(escaped)
})

test('a lost reply starts one job', async () => {
  const gateway = await startWithClient()
  const fetch = losingReplies(/\/jobs$/)
  const { start } = await connectToJobs(gateway, { solvaPay: gateway.sdk({ fetch }) })
  await start()
  expect([fetch.attempts, await gateway.balance()]).toEqual([2, 900])
})

test("a tool's own idempotency key makes a second call give the first job", async () => {
  const gateway = await startWithClient()
  const tool = (jobs) => ({
    handler: (args, ctx) => jobs.start(ctx, 'run', args, { idempotencyKey: args.scene }),
  })
  const { start, render } = await connectToJobs(gateway, { tool })
  const job = await start()
  await gateway.complete(job)

  expect(textOf(await render())).toMatch(
    `has ended. Call get_job_result with requestId "${job.requestId}"`,
  )
  expect(await gateway.balance()).toBe(900)
})

test('a call that was cancelled starts no job', async () => {
  const gateway = await startWithClient()
  const ctx = { signal: AbortSignal.abort('cancelled'), customer: { ref: gateway.customerRef } }
  await expect(createJobs(gateway).start(ctx, 'run')).rejects.toBe('cancelled')
  expect(await gateway.balance()).toBe(1000)
})

test('a job is shown only to its customer, and only by its own service', async () => {
  const gateway = await startWithClient()
  const job = await (await connectToJobs(gateway)).start()
  await gateway.complete(job, { result: 'private' })
  const askWith = async (options) =>
    (await (await connectToJobs(gateway, options)).ask(job)).structuredContent

  const notFound = { status: 404, code: 'request_not_found' }
  const { serviceId } = await gateway.addService()
  expect(await askWith({ authInfo: verified(await gateway.customer()) })).toMatchObject(notFound)
  expect(await askWith({ getCustomerRef: () => 'a-stranger' })).toMatchObject(notFound)
  expect(await askWith({ serviceId })).toMatchObject(notFound)
  expect(await askWith({ getCustomerRef: undefined })).toMatchObject({
    code: 'unauthenticated',
    error: expect.stringContaining('createJobs has no getCustomerRef'),
  })

  const asOwner = { authInfo: verified(gateway.customerRef), getCustomerRef: () => 'a-stranger' }
  expect((await askWith(asOwner)).result).toBe('private')
})

test("the merchant's own user id names the same customer to both tools", async () => {
  const gateway = await startWithClient()
  const customerRef = await gateway.solvaPay.ensureCustomer('user-7')
  await gateway.solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: 'pln_small' })
  // Only the MCP server's context has a signal, so this fails if it is given a tool's arguments.
  const getCustomerRef = (extra) => (extra.signal ? 'user-7' : null)
  const { start, ask } = await connectToJobs(gateway, { getCustomerRef })

  const job = await start()
  await gateway.complete(job, { result: 'mine' })
  expect((await ask(job)).structuredContent.result).toBe('mine')
})
