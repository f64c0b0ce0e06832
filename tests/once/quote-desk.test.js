import { readFileSync } from 'node:fs'
import { createQuoteDesk, ruleBasedConcierge } from '@solvapay/quotes'
import { createSolvaPay } from '@solvapay/server'
import { expect, test } from 'vitest'
import { freePort } from '../support/network.js'
import { fromRoot, startNode, variablesFor } from '../support/processes.js'
import { agentOn, TIERS } from '../support/quote-desk.js'
import { connectRemote } from '../support/remote.js'
import { startSandbox } from '../support/sandbox.js'

const [QUICK, PRO] = TIERS

test.each([
  [{ tiers: [] }, 'tiers'],
  [{ tiers: [QUICK, { ...PRO, id: 'quick' }] }, 'share an id'],
  [{ tiers: [{ ...PRO, price: 0 }] }, 'price'],
  [{ tiers: [{ ...PRO, price: 49.99 }] }, 'price'],
  [{ tiers: [{ ...PRO, price: '50' }] }, 'price'],
  [{ concierge: undefined }, 'concierge'],
  [{ solvaPay: {} }, 'solvaPay'],
  [{ productRef: '' }, 'productRef'],
  [{ perEmail: 0 }, 'perEmail'],
  [{ pollsPerMinute: 2 }, 'pollsPerMinute'],
  [{ leaseMs: -1 }, 'leaseMs'],
  [{ perIp: 3 }, 'perIp'],
])('a desk refuses %j at once', (mistake, named) => {
  const solvaPay = createSolvaPay({ apiKey: 'key', apiBaseUrl: 'http://127.0.0.1' })
  const options = { solvaPay, productRef: 'prd_a', tiers: TIERS, concierge: ruleBasedConcierge }
  expect(() => createQuoteDesk({ ...options, ...mistake })).toThrow(
    expect.objectContaining({ code: 'invalid_option', message: expect.stringContaining(named) }),
  )
})

const words = (count) => 'word '.repeat(count)

test.each([
  ['asks about a few words', { workSummary: words(11) }, undefined],
  ['asks only once', { workSummary: 'Hm', clarifications: [{ answer: 'No' }] }, 'quick'],
  ['gives 300 words the cheapest tier', { workSummary: words(300) }, 'quick'],
  ['gives 301 the next', { workSummary: words(301) }, 'pro'],
  ['gives any more the dearest', { workSummary: words(20_000) }, 'pro'],
  ['counts a file', { workSummary: 'This', attachments: [{}] }, 'pro'],
  ['counts a file that is to follow', { workSummary: 'This', attachmentsToFollow: true }, 'pro'],
  ['counts text with no spaces', { workSummary: '請'.repeat(20) }, 'quick'],
  ['counts on past punctuation', { workSummary: '请看，这份计划。'.repeat(100) }, 'pro'],
  ['counts Thai', { workSummary: 'ช่วยตรวจสอบแผนงานนี้'.repeat(5) }, 'quick'],
  ['takes a tier that is named', { workSummary: `${words(20)}The PRO tier, please.` }, 'pro'],
  ['takes no part of a word for a name', { workSummary: `${words(20)}A repro tier` }, 'quick'],
])('the rule-based concierge %s', (_rule, request, tier) => {
  const tiers = [PRO, QUICK]
  const answer = ruleBasedConcierge({ clarifications: [], attachments: [], tiers, ...request })
  const text = expect.any(String)
  expect(answer).toEqual(tier ? { tier, text } : { question: text })
})

test.each([
  [{}, 'on the description alone'],
  [{ attachments: [{}, {}] }, 'and 2 files'],
  [{ attachmentsToFollow: true }, 'on the description alone'],
])('a rule-based quote for %j says what it rests on', (files, basis) => {
  const request = { workSummary: words(20), clarifications: [], attachments: [], tiers: TIERS }
  expect(ruleBasedConcierge({ ...request, ...files }).text).toContain(basis)
})

test('the example sells a review, and serves its skill file', async () => {
  const folder = fromRoot('examples/expert-review')
  const sandbox = await startSandbox({ catalog: `${folder}/solvapay.yaml` })
  const env = { ...variablesFor(sandbox.platform), PORT: await freePort() }
  const server = startNode([`${folder}/dist/server.js`], { env })
  const { mcpServers } = JSON.parse(readFileSync(`${folder}/.mcp.json`))
  const url = mcpServers['expert-review'].url.replace('3000', env.PORT)
  expect(await server.nextLine()).toContain(url)

  const skill = await fetch(new URL('/skill.md', url))
  expect(skill.headers.get('content-type')).toContain('text/markdown')
  expect(await skill.text()).toMatch(/Quick \| €50.*Standard \| €150.*Pro \| €400.*Deep \| €1,500/s)

  const request = await agentOn(await connectRemote('v1', url)).open()
  await request.reaches('analysing')
  const response = 'A launch plan for our board. We would like the Deep tier.'
  await request.ok('respond_to_clarification', { response })
  expect((await request.reaches('quoted')).quote).toMatchObject({ tier: 'deep', price_eur: 1500 })
  await sandbox.pay((await request.ok('confirm_quote')).approval_url)
  await sandbox.api.ok('POST', `/quote-requests/${request.id}/review`, { review: 'Launch it.' })

  expect((await request.ok('get_review')).review).toBe('Launch it.')
  const { consent } = await sandbox.solvaPay.getQuoteRequest(request.id)
  expect(consent).toMatchObject({ termsVersion: '2027-01', privacyVersion: '2027-01' })
  expect(await server.kill('SIGTERM')).toMatchObject({ code: 0, stderr: '' })
})
