import { randomUUID } from 'node:crypto'
import { expect, test, vi } from 'vitest'
import { textOf } from '../support/mcp.js'
import { freePort } from '../support/network.js'
import {
  inline,
  QUOTE,
  REQUEST_TOOLS,
  serveDesk,
  startDesk,
  startQuoteSandbox,
} from '../support/quote-desk.js'
import { EMAIL, QUOTE_CATALOG } from '../support/quote-requests.js'

const REVIEW = '\uFEFF  # Verdict\r\n\n\t*Cut* <b>page 2</b> \\n \u0000 e\u0301 🙂 \u2028"done"  \n'

function expectRefusal(result, code) {
  expect(result).toMatchObject({ isError: true, structuredContent: { error: code } })
  expect(textOf(result)).toContain(`error: ${code}`)
}

test('a request goes from brief to review to deletion, with a restart of the platform', async () => {
  const port = await freePort()
  const first = await startQuoteSandbox({ port })
  const concierge = ({ clarifications }) =>
    clarifications.length === 0 ? { question: 'Who is it for?' } : QUOTE
  const { desk, agent } = await serveDesk(first, { concierge })

  const attachments = [{ ...inline('plan.md', '# Plan'), mime: 'text/markdown' }]
  const request = await (await agent()).open({ attachments })
  expect(request.opened).toMatchObject({
    request_id: expect.stringMatching(/^[\da-f-]{36}$/),
    status: 'received',
    poll_after_seconds: 30,
    attachments: [{ name: 'plan.md', mime: 'text/markdown', size_bytes: 6 }],
  })
  expect((await request.reaches('analysing')).next_question).toBe('Who is it for?')
  await request.ok('respond_to_clarification', { response: 'The board' })
  expect((await request.reaches('quoted')).quote).toEqual({
    text: 'A quote',
    tier: 'pro',
    tier_name: 'Pro',
    scope: 'A long look',
    price: '€400.00',
    price_eur: 400,
    currency: 'EUR',
  })

  const confirmed = await request.call('confirm_quote')
  const { approval_url, payment_method, message } = confirmed.structuredContent
  expect(payment_method).toBe('card')
  for (const fact of [approval_url, message, request.id, 'awaiting_payment', '€400.00']) {
    expect(textOf(confirmed)).toContain(fact)
  }

  await first.platform.close()
  expectRefusal(await request.call('get_request_status'), 'service_unavailable')
  const second = await startQuoteSandbox({ port, database: first.database })
  await second.pay(approval_url)

  const later = (await agent()).about(request.proof)
  expect((await later.reaches('paid')).message).toContain('Keep polling')
  await desk.askCustomer(request.id, 'Which market?')
  expect((await later.reaches('awaiting_review_response')).next_question).toBe('Which market?')
  const answered = await later.ok('respond_to_clarification', { response: 'France' })
  expect(answered.status).toBe('reviewing')
  await desk.deliver(request.id, REVIEW)
  expect((await later.reaches('completed')).message).toContain('get_review')

  const { content, structuredContent } = await later.call('get_review')
  expect(structuredContent.review).toBe(REVIEW)
  expect(content.at(-1)).toEqual({ type: 'text', text: REVIEW })

  expect(await later.ok('delete_request_data')).toMatchObject({ deleted: true })
  const gone = await later.call('get_review')
  expect(gone.structuredContent).toMatchObject({ status: 'completed', deleted: true })
  expect(textOf(gone)).toContain('has been deleted')
  expect(JSON.stringify(gone)).not.toMatch(/Verdict|A quote/)
})

test('documents can follow the approval', async () => {
  const sandbox = await startQuoteSandbox()
  const request = await (await startDesk(sandbox)).open({ attachments_to_follow: true })
  await request.reaches('quoted')
  await sandbox.pay((await request.ok('confirm_quote')).approval_url)
  expect(await request.reaches('paid')).toMatchObject({
    next_question: expect.any(String),
    message: expect.stringContaining('upload_attachment'),
  })

  const one = await request.ok('upload_attachment', inline('../a.txt', 'One'))
  const two = await request.ok('upload_attachment', { ...inline('b.csv', 'T,wo'), mime: '' })
  expect(one).toMatchObject({ name: 'a.txt', size_bytes: 3, expires_at: expect.any(String) })
  const reply = { response: 'Both are there', attachments: [one.attachment_id, two] }
  expect((await request.ok('respond_to_clarification', reply)).status).toBe('delegated')
  const { messages } = await sandbox.solvaPay.getQuoteRequest(request.id)
  expect(messages.at(-1).attachmentIds).toEqual([one.attachment_id, two.attachment_id])
})

test('every tool gives one answer to a wrong email, an unknown id and a malformed one', async () => {
  const request = await (await startDesk(await startQuoteSandbox())).open()
  await request.reaches('quoted')
  const mistakes = [
    ...['bob@example.com', 'ann', '', '\0', 'a'.repeat(5000)].map((email) => ({ email })),
    ...[randomUUID(), '../claim', '', '\0', 'a'.repeat(5000)].map((id) => ({ request_id: id })),
  ]
  const expected = await request.call('get_request_status', mistakes[0])
  expectRefusal(expected, 'not_found')

  for (const [name, args] of Object.entries(REQUEST_TOOLS)) {
    for (const mistake of mistakes) {
      expect(await request.call(name, { ...args, ...mistake }), name).toEqual(expected)
    }
  }
  expect((await request.ok('get_request_status')).status).toBe('quoted')
})

test('the case of an email does not matter to any tool', async () => {
  const agent = await startDesk(await startQuoteSandbox())
  const request = await agent.open({ email: 'Ann@Example.com' })
  for (const [name, args] of Object.entries(REQUEST_TOOLS)) {
    const { structuredContent } = await request.call(name, { ...args, email: ' aNN@EXAMPLE.COM ' })
    expect(structuredContent.error, name).not.toBe('not_found')
  }
  expect(await request.ok('get_request_status')).toMatchObject({ deleted: true })
})

test.each([
  ['EUR', { spent_this_month_eur: 400, limit_eur: 500.5 }, '€500.50'],
  ['JPY', { spent_this_month_jpy: 40_000, limit_jpy: 50_050 }, '¥50,050'],
])(
  'a quote in %s past the monthly limit is refused, and stays open',
  async (currency, sums, limit) => {
    const merchant = { ...QUOTE_CATALOG.merchant, currency }
    const sandbox = await startQuoteSandbox({ catalog: { ...QUOTE_CATALOG, merchant } })
    await sandbox.api.ok('PUT', `/invoice-accounts/${EMAIL}`, { monthlyLimit: 50_050 })
    const agent = await startDesk(sandbox)
    const [first, second] = [await agent.open(), await agent.open()]
    await Promise.all([first.reaches('quoted'), second.reaches('quoted')])

    const confirmed = await first.ok('confirm_quote')
    expect(confirmed.payment_method).toBe('invoice')
    await sandbox.pay(confirmed.approval_url)
    const refused = await second.call('confirm_quote')
    expectRefusal(refused, 'monthly_limit_exceeded')
    expect(refused.structuredContent).toMatchObject({ ...sums, status: 'quoted' })
    expect(textOf(refused)).toContain(limit)

    await first.ok('cancel_request')
    expect((await second.ok('confirm_quote')).status).toBe('awaiting_payment')
  },
)

test('bad input is refused with a code, in the names that the tools use', async () => {
  const agent = await startDesk(await startQuoteSandbox())
  const request = await agent.open()
  const upload = (file) => request.call('upload_attachment', file)

  const blank = await agent.call('request_review', { email: EMAIL, work_summary: ' ' })
  expectRefusal(blank, 'validation_failed')
  expect(textOf(blank)).toContain('work_summary')
  const huge = { response: 'a'.repeat(2 ** 21) }
  expectRefusal(await request.call('respond_to_clarification', huge), 'body_too_large')
  const unknown = { response: 'See this', attachments: ['nothing'] }
  expectRefusal(await request.call('respond_to_clarification', unknown), 'attachment_not_found')
  expectRefusal(await upload({ name: 'a.txt', content_b64: '!!' }), 'invalid_base64')
  expectRefusal(await upload(inline('a.txt', '')), 'empty_attachment')
  expectRefusal(await upload(inline('a.pdf', 'MZ\x90\0')), 'unsupported_attachment')
  expectRefusal(await agent.desk.tools[0].handler({ email: 7 }), 'validation_failed')
  expect(agent.errors()).toEqual([])
})

test.each(['att_1', { attachment_id: 'att_1' }])(
  'a new request with the file %j is told where ids go',
  async (file) => {
    const agent = await startDesk(await startQuoteSandbox())
    const args = { email: EMAIL, work_summary: 'A plan', attachments: [file] }
    const result = await agent.call('request_review', args)
    expect(result.isError).toBe(true)
    expect(textOf(result)).toContain('list it in respond_to_clarification')
  },
)

test('the limits on requests and polls are the options, and say when to come back', async () => {
  const agent = await startDesk(await startQuoteSandbox(), { perEmail: 1, pollsPerMinute: 3 })
  const request = await agent.open()
  const again = await agent.call('request_review', { email: EMAIL, work_summary: 'Another' })
  expectRefusal(again, 'rate_limited')
  expect(again.structuredContent.retry_after_seconds).toBeGreaterThan(60)

  for (let poll = 0; poll < 3; poll++) await request.ok('get_request_status')
  expectRefusal(await request.call('get_request_status'), 'rate_limited')
})

test('a write whose reply is lost takes effect once', async () => {
  const sandbox = await startQuoteSandbox()
  const sent = []
  async function fetchLosingFirstReplies(url, init) {
    const response = await fetch(url, init)
    const key = init.headers['idempotency-key']
    if (!key || sent.includes(key)) return response
    sent.push(key)
    throw new TypeError('fetch failed')
  }
  const concierge = vi.fn(() => QUOTE)
  const agent = await startDesk(sandbox, {
    concierge,
    connection: { fetch: fetchLosingFirstReplies },
  })

  const request = await agent.open()
  await request.reaches('quoted')
  await sandbox.pay((await request.ok('confirm_quote')).approval_url)
  await agent.desk.askCustomer(request.id, 'Why?')
  await request.ok('respond_to_clarification', { response: 'Because' })
  await agent.desk.deliver(request.id, 'Good')

  const { messages } = await sandbox.solvaPay.getQuoteRequest(request.id)
  expect(messages.map(({ text }) => text)).toEqual([
    'A brief',
    'A quote',
    'Why?',
    'Because',
    'Good',
  ])
  expect((await sandbox.api.ok('GET', '/quote-requests')).total).toBe(1)
  expect(sent).toHaveLength(6)
  expect(concierge).toHaveBeenCalledOnce()
})

test("a fault of the merchant's is logged, and the agent learns nothing of it", async () => {
  const sandbox = await startQuoteSandbox()
  const faults = [
    { connection: { apiBaseUrl: `http://127.0.0.1:${await freePort()}` } },
    { connection: { apiKey: 'sk_sandbox_self_wrong' } },
    { productRef: 'prd_missing' },
  ]
  const answers = []
  for (const fault of faults) {
    const agent = await startDesk(sandbox, fault)
    answers.push(await agent.call('request_review', { email: EMAIL, work_summary: 'Merger' }))
    expect(agent.errors().some(({ message }) => message.includes('request_review'))).toBe(true)
    expect(JSON.stringify(agent.errors())).not.toMatch(/Merger|ann@/)
  }
  expectRefusal(answers[0], 'service_unavailable')
  expect(answers).toEqual(faults.map(() => answers[0]))
})

test('the prompt and the skill file teach the etiquette, with the prices', async () => {
  const tiers = [{ id: 'a', name: 'A | B', price: 5050, scope: 'Two\n<lines>' }]
  const { desk, client } = await startDesk(await startQuoteSandbox(), { tiers })
  const { messages } = await client.getPrompt({ name: 'expert_review' })
  const skill = await desk.skill({ url: 'https://reviews.example.com/mcp', name: 'acme' })

  for (const text of [messages[0].content.text, skill]) {
    expect(text).toMatch(/Wait for a clear yes.*Keep polling.*unchanged.*delete_request_data/s)
  }
  expect(skill).toMatch(/^---\nname: acme\ndescription: ".*Acme Reviews.*"\n---\n/)
  expect(skill).toContain('| A \\| B | €50.50 | Two \\<lines\\> |')
  expect(skill).toContain('`cancel_request(request_id, email, reason?)`')
  expect(skill).toContain('https://reviews.example.com/mcp')
  await expect(desk.skill({ url: '/mcp' })).rejects.toMatchObject({ code: 'invalid_option' })
})
