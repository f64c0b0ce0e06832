import { expect, test, vi } from 'vitest'
import { eventually } from '../support/billing.js'
import { fromRoot, startNode, variablesFor } from '../support/processes.js'
import {
  inline,
  makeDesk,
  NEVER,
  QUOTE,
  startDesk,
  startQuoteSandbox,
  TIERS,
} from '../support/quote-desk.js'
import { EMAIL } from '../support/quote-requests.js'
import { deferred, manualClock, times } from '../support/sandbox.js'

const firstCallOf = (concierge) =>
  eventually(() => {
    expect(concierge).toHaveBeenCalled()
    return concierge.mock.calls[0][0]
  })

/** A request that no desk has been told of. */
async function openUnattended(sandbox) {
  const agent = await startDesk(sandbox)
  await agent.desk.close()
  return agent.open()
}

test('the concierge is given the brief, the exchange, the files and the tiers', async () => {
  const picture = Buffer.from('\x89PNG\r\n\x1a\n\xff\xfe\0', 'latin1')
  const read = []
  const concierge = vi.fn(async ({ attachments, readAttachment, questionsLeft }) => {
    read.push(await readAttachment(attachments[0].attachmentId))
    read.push(await readAttachment('nothing').catch(({ code }) => code))
    return questionsLeft === 3 ? { question: 'For whom?' } : QUOTE
  })
  const agent = await startDesk(await startQuoteSandbox(), { concierge })
  const request = await agent.open({ attachments: [inline('a.png', picture)] })
  await request.reaches('analysing')
  await request.ok('respond_to_clarification', { response: 'Children' })
  await request.reaches('quoted')

  expect(concierge.mock.lastCall[0]).toMatchObject({
    requestId: request.id,
    email: EMAIL,
    workSummary: 'A brief',
    clarifications: [{ question: 'For whom?', answer: 'Children', attachmentIds: [] }],
    attachments: [{ name: 'a.png', sizeBytes: picture.length }],
    attachmentsToFollow: false,
    tiers: TIERS,
    currency: 'EUR',
    questionsLeft: 2,
  })
  expect(read.slice(0, 2)).toEqual([new Uint8Array(picture), 'attachment_not_found'])
})

test('a concierge cannot set a price', async () => {
  function concierge({ tiers }) {
    Reflect.set(tiers[1], 'price', 1)
    Reflect.set(tiers, 1, { ...tiers[1], price: 1 })
    return { tier: { ...tiers[1], price: 1 }, price: 1, text: 'Cheap', question: null }
  }
  const request = await (await startDesk(await startQuoteSandbox(), { concierge })).open()
  expect((await request.reaches('quoted')).quote.price_eur).toBe(400)
})

test('a refusal, and a fourth question, end the request and say why', async () => {
  const concierge = ({ workSummary }) =>
    workSummary === 'Tax' ? { refusal: 'We do no tax.' } : { question: 'More?' }
  const agent = await startDesk(await startQuoteSandbox(), { concierge })
  const refused = await agent.open({ work_summary: 'Tax' })
  expect((await refused.reaches('cancelled')).refusal).toBe('We do no tax.')

  const vague = await agent.open()
  for (let round = 0; round < 3; round++) {
    await vague.reaches('analysing')
    await vague.ok('respond_to_clarification', { response: 'No' })
  }
  expect((await vague.reaches('cancelled')).refusal).toContain('3 questions')
})

const throwQuoting = ({ workSummary }) => {
  throw new Error(`The model refused "${workSummary}"`)
}

test.each([
  ['throws', 'threw', throwQuoting],
  ['answers nothing', 'malformed_answer', () => undefined],
  ['quotes with no text', 'malformed_answer', () => ({ tier: 'pro' })],
  ['both asks and quotes', 'malformed_answer', () => ({ ...QUOTE, question: 'Merger?' })],
  ['names no tier of ours', 'unknown_tier', () => ({ tier: 'Merger', text: 'Merger' })],
])('a concierge that %s is asked again, and no content is logged', async (_what, reason, fail) => {
  const concierge = vi.fn(() => QUOTE).mockImplementationOnce(fail)
  const agent = await startDesk(await startQuoteSandbox(), { concierge })
  const request = await agent.open({ work_summary: 'Merger' })

  await request.reaches('quoted')
  expect(agent.errors()).toMatchObject([{ reason, requestId: request.id, retryInMs: 1000 }])
  expect(JSON.stringify(agent.errors())).not.toContain('Merger')
})

test('the pause between attempts doubles, up to five minutes', async () => {
  const clock = manualClock()
  const sandbox = await startQuoteSandbox({ clock })
  const agent = await startDesk(sandbox, { concierge: throwQuoting, claimIntervalMs: 100 })
  await agent.open()

  await eventually(() => {
    clock.advance(300_000)
    expect(agent.errors().length).toBeGreaterThan(10)
  })
  const pauses = agent.errors().map(({ retryInMs }) => retryInMs / 1000)
  expect(pauses.at(-1)).toBe(300)
  expect(pauses[0]).toBe(1)
  for (const { attempts, retryInMs } of agent.errors().filter(({ attempts }) => attempts < 10)) {
    expect(retryInMs).toBe(500 * 2 ** attempts)
  }
})

test('a concierge that hangs is aborted, and asked again', async () => {
  const concierge = vi.fn(() => QUOTE).mockImplementationOnce(NEVER)
  const agent = await startDesk(await startQuoteSandbox(), { concierge, conciergeTimeoutMs: 100 })
  await (await agent.open()).reaches('quoted')
  expect((await firstCallOf(concierge)).signal.aborted).toBe(true)
  expect(agent.errors()).toMatchObject([{ reason: 'timeout' }])
})

test('a slow concierge keeps its request past the lease, until the request is cancelled', async () => {
  const clock = manualClock()
  const sandbox = await startQuoteSandbox({ clock })
  let renewals = 0
  async function countingRenewals(url, init) {
    const response = await fetch(url, init)
    if (url.endsWith('/lease')) renewals++
    return response
  }
  const concierge = vi.fn(NEVER)
  const connection = { fetch: countingRenewals }
  const agent = await startDesk(sandbox, { concierge, connection, leaseMs: 300 })
  const request = await agent.open()
  const { signal } = await firstCallOf(concierge)

  clock.advance(60_000)
  renewals = 0
  await eventually(() => expect(renewals).toBeGreaterThan(1))
  const claim = { productRef: 'prd_video', limit: 1, leaseMs: 0 }
  expect(await sandbox.solvaPay.claimQuoteWork(claim)).toEqual({ requests: [] })

  await request.ok('cancel_request')
  await eventually(() => expect(signal.aborted).toBe(true))
  expect(agent.errors()).toEqual([])
})

test('closing a desk hands its work to the next one', async () => {
  // The clock stands still, so no lease runs out.
  const sandbox = await startQuoteSandbox({ clock: manualClock() })
  const concierge = vi.fn(NEVER)
  const agent = await startDesk(sandbox, { concierge })
  const request = await agent.open()
  const { signal } = await firstCallOf(concierge)

  await agent.desk.close()
  expect(signal.aborted).toBe(true)
  makeDesk(sandbox)
  await request.reaches('quoted')
  expect(concierge).toHaveBeenCalledOnce()
})

function startStuckDesk({ platform }) {
  return startNode([fromRoot('tests/programs/stuck-concierge.js')], { env: variablesFor(platform) })
}

test('the work of a process that is killed goes to another', async () => {
  const sandbox = await startQuoteSandbox()
  const request = await openUnattended(sandbox)
  const stuck = startStuckDesk(sandbox)
  expect(await stuck.nextLine()).toBe(request.id)
  await stuck.kill()

  makeDesk(sandbox, { claimIntervalMs: 100 })
  await request.reaches('quoted')
  expect((await sandbox.solvaPay.getQuoteRequest(request.id)).attempts).toBeGreaterThan(1)
})

test('a desk at work keeps no process alive', async () => {
  const sandbox = await startQuoteSandbox()
  await openUnattended(sandbox)
  const stuck = startStuckDesk(sandbox)
  await stuck.nextLine()
  stuck.write('end')
  expect(await stuck.finished).toMatchObject({ code: 0, stderr: '' })
})

test('two desks share the work, a few requests each at a time, and read none twice', async () => {
  const sandbox = await startQuoteSandbox({ clock: manualClock() })
  const release = deferred()
  const concierges = [0, 1].map(() => vi.fn(() => release.promise))
  const agents = await times(2, (i) =>
    startDesk(sandbox, { concierge: concierges[i], concurrency: 2, claimIntervalMs: 100 }),
  )
  const requests = await times(12, (i) => agents[i % 2].open())

  await eventually(() => expect(concierges.map(({ mock }) => mock.calls.length)).toEqual([2, 2]))
  release.resolve(QUOTE)
  await times(12, (i) => agents[(i + 1) % 2].about(requests[i].proof).reaches('quoted'))
  const read = concierges.flatMap(({ mock }) => mock.calls.map(([{ requestId }]) => requestId))
  expect(read.sort()).toEqual(requests.map(({ id }) => id).sort())
})

test('an outage is logged once, and the work is done after it', async () => {
  const sandbox = await startQuoteSandbox()
  const request = await openUnattended(sandbox)
  const flaky = vi.fn(fetch)
  for (let poll = 0; poll < 4; poll++) flaky.mockRejectedValueOnce(new TypeError('fetch failed'))

  const { errors } = makeDesk(sandbox, { connection: { fetch: flaky }, claimIntervalMs: 100 })
  await request.reaches('quoted')
  expect(errors()).toMatchObject([{ code: 'connection_failed' }])
})
