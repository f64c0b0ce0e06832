import { QUOTE_STATUSES } from '@solvapay/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textOf } from '../support/mcp.js'
import { REQUEST_TOOLS, startDesk, startQuoteSandbox } from '../support/quote-desk.js'
import { EMAIL, TIER } from '../support/quote-requests.js'
import { manualClock } from '../support/sandbox.js'

const SEED = Number(process.env.SEED ?? 8)
const WEEK_MS = 7 * 24 * 3_600_000
const UNPAID = ['received', 'analysing', 'quoted', 'awaiting_payment']
const PAID = ['paid', 'delegated', 'reviewing', 'awaiting_review_response']
const isOpen = (status) => [...UNPAID, ...PAID].includes(status)

/** For each tool, what it changes in a request, or the code with which it is refused. */
const TOOL_RULES = {
  request_review: () => ({}),
  get_request_status: () => ({}),
  respond_to_clarification({ status, awaitsDocuments, hasFiles }) {
    if (!isOpen(status)) return 'invalid_state'
    if (status === 'analysing') return { status: 'received' }
    if (status === 'awaiting_review_response') return { status: 'reviewing' }
    if (status !== 'paid' || !awaitsDocuments) return 'no_pending_question'
    return hasFiles ? { status: 'delegated' } : {}
  },
  confirm_quote: ({ status }) =>
    ['quoted', 'awaiting_payment'].includes(status)
      ? { status: 'awaiting_payment' }
      : 'invalid_state',
  get_review: ({ status, deleted }) => (status === 'completed' || deleted ? {} : 'invalid_state'),
  cancel_request({ status }) {
    if (isOpen(status)) return { status: PAID.includes(status) ? 'refunded' : 'cancelled' }
    return ['cancelled', 'refunded'].includes(status) ? {} : 'invalid_state'
  },
  upload_attachment: ({ status }) => (isOpen(status) ? { hasFiles: true } : 'invalid_state'),
  delete_request_data: ({ status }) => (isOpen(status) ? 'invalid_state' : { deleted: true }),
}

/** What others do: the states in which each can happen, and what it changes. */
const EVENT_RULES = {
  clarify: [
    ['received'],
    ({ asked }) => ({ status: asked < 3 ? 'analysing' : 'cancelled', asked: asked + 1 }),
  ],
  quote: [['received'], () => ({ status: 'quoted' })],
  pay: [
    ['awaiting_payment'],
    ({ documentsFollow, hasFiles }) => ({
      status: 'paid',
      awaitsDocuments: documentsFollow && !hasFiles,
    }),
  ],
  decline: [['awaiting_payment'], () => ({ wasDeclined: true })],
  wait: [UNPAID, ({ wasDeclined }) => ({ status: wasDeclined ? 'payment_failed' : 'expired' })],
  ask: [PAID.slice(0, 3), () => ({ status: 'awaiting_review_response' })],
  deliver: [PAID, () => ({ status: 'completed' })],
}

const TO_PAID = ['quote', 'confirm_quote', 'pay']
const WAYS = {
  received: [],
  analysing: ['clarify'],
  quoted: ['quote'],
  awaiting_payment: ['quote', 'confirm_quote'],
  paid: TO_PAID,
  delegated: [...TO_PAID, 'upload_attachment', 'respond_to_clarification'],
  reviewing: [...TO_PAID, 'ask', 'respond_to_clarification'],
  awaiting_review_response: [...TO_PAID, 'ask'],
  completed: [...TO_PAID, 'deliver'],
  cancelled: ['cancel_request'],
  refunded: [...TO_PAID, 'cancel_request'],
  expired: ['wait'],
  payment_failed: ['quote', 'confirm_quote', 'decline', 'wait'],
}

test('every tool, in every state, does what a small model says', async () => {
  const clock = manualClock()
  const sandbox = await startQuoteSandbox({ clock })
  const { solvaPay } = sandbox
  const agent = await startDesk(sandbox)
  // The test plays the concierge, so that a request stays where it is put.
  await agent.desk.close()
  const tried = new Set()

  async function decide(requestId, decision) {
    const { turn } = await solvaPay.getQuoteRequest(requestId)
    await solvaPay.decideQuoteRequest({ requestId, turn, ...decision })
  }
  const linkOf = async (id) => (await solvaPay.getQuoteRequest(id)).approvalUrl
  const events = {
    clarify: (id) => decide(id, { question: 'What for?' }),
    quote: (id) => decide(id, { tier: TIER, text: 'A quote' }),
    pay: async (id) => sandbox.pay(await linkOf(id)),
    decline: async (id) => sandbox.pay(await linkOf(id), { outcome: 'declined' }),
    wait: () => clock.advance(WEEK_MS + 1),
    ask: (id) => agent.desk.askCustomer(id, 'Why?'),
    deliver: (id) => agent.desk.deliver(id, 'A review'),
  }

  async function callTool(request, model, name) {
    tried.add(`${name} when ${model.status}`)
    const expected = TOOL_RULES[name](model)
    const args = REQUEST_TOOLS[name] ?? { email: EMAIL, work_summary: 'Other work' }
    const result = await request.call(name, args)
    const { error, message, review } = result.structuredContent
    const isRefused = typeof expected === 'string'

    expect(error, `${name} when ${model.status}`).toBe(isRefused ? expected : undefined)
    expect(result.isError ?? false).toBe(isRefused)
    expect(textOf(result)).toContain(message)
    const givesReview = name === 'get_review' && model.status === 'completed' && !model.deleted
    expect(review).toBe(givesReview ? 'A review' : undefined)
    return isRefused ? {} : expected
  }

  async function letHappen(request, model, name) {
    const [states, change] = EVENT_RULES[name]
    if (!states.includes(model.status)) return {}
    await events[name](request.id)
    return change(model)
  }

  async function walk(start, announcesDocuments, steps) {
    const documentsFollow = announcesDocuments || start === 'delegated'
    const request = await agent.open({ attachments_to_follow: documentsFollow })
    const model = { status: 'received', asked: 0, documentsFollow }
    for (const step of [...WAYS[start], ...steps]) {
      Object.assign(model, await (step in events ? letHappen : callTool)(request, model, step))
      const seen = await request.ok('get_request_status')
      const isAsked = typeof TOOL_RULES.respond_to_clarification(model) !== 'string'

      expect(seen.status).toBe(model.status)
      expect(seen.deleted).toBe(model.deleted)
      expect('next_question' in seen).toBe(isAsked)
      expect('approval_url' in seen).toBe(model.status === 'awaiting_payment')
      expect(seen.poll_after_seconds >= 30).toBe(isOpen(model.status))
    }
  }

  const tools = agent.desk.tools.map(({ name }) => name)
  const examples = QUOTE_STATUSES.flatMap((status) => tools.map((tool) => [status, false, [tool]]))
  const steps = fc.array(fc.constantFrom(...tools, ...Object.keys(events)), { minLength: 4 })
  await fc.assert(fc.asyncProperty(fc.constantFrom(...QUOTE_STATUSES), fc.boolean(), steps, walk), {
    seed: SEED,
    examples,
    numRuns: examples.length + 40,
  })
  expect(tools).toEqual(Object.keys(TOOL_RULES))
  expect(tried.size).toBe(8 * 13)
})
