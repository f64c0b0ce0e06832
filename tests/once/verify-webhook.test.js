import { createHmac } from 'node:crypto'
import { solvapayWebhookMiddleware, verifyWebhook } from '@solvapay/server'
import * as edge from '@solvapay/server/edge'
import { solvapayWebhook } from '@solvapay/server/fetch'
import express from 'express'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/network.js'
import { recordingLogger } from '../support/sandbox.js'
import { requestWith, setVariables } from '../support/users.js'

const secret = 'whsec_test'
const event = { id: 'evt_1', type: 'purchase.created', data: { customer_ref: 'cus_é' } }
const body = JSON.stringify(event, null, 1)

const now = () => Math.floor(Date.now() / 1000)
const digest = (t, key = secret, text = body) =>
  createHmac('sha256', key).update(`${t}.${text}`).digest('hex')
const signed = (t = now(), ...rest) => `t=${t},v1=${digest(t, ...rest)}`

function outcomeOf(signature, input) {
  try {
    return verifyWebhook({ body, signature, secret, ...input }).id
  } catch (error) {
    return error.code
  }
}

describe('verifyWebhook', () => {
  test('gives the event at once, from text or bytes, and as a promise under /edge', async () => {
    const input = { body, signature: signed(), secret }
    expect(verifyWebhook(input)).toEqual(event)
    expect(verifyWebhook({ ...input, body: Buffer.from(body) })).toEqual(event)
    await expect(edge.verifyWebhook(input)).resolves.toEqual(event)
    await expect(edge.verifyWebhook({ ...input, secret: 'other' })).rejects.toThrow('not match')
  })

  test('allows 300 seconds either way, and no more', () => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const outcomes = [-301, -300, 300, 301].map((offset) => outcomeOf(signed(now() + offset)))
    expect(outcomes).toEqual(['invalid_signature', 'evt_1', 'evt_1', 'invalid_signature'])
  })

  test('refuses an altered body, an empty secret and parsed JSON', () => {
    expect(outcomeOf(signed(), { body: JSON.stringify(event) })).toBe('invalid_signature')
    expect(outcomeOf(signed(now(), ''), { secret: '' })).toBe('invalid_option')
    expect(outcomeOf(signed(), { body: event })).toBe('invalid_option')
    expect(outcomeOf(signed(now(), secret, 'null'), { body: 'null' })).toBe('invalid_json')
  })

  test('takes a header exactly when it has one timestamp and a digest that is right for it', () => {
    const t = now()
    const right = `v1=${digest(t)}`
    const field = fc.oneof(
      fc.constantFrom(`t=${t}`, right),
      fc.constantFrom(`t=${t + 1}`, 't=', 't=NaN', `t=${t}.0`, `v0=${digest(t)}`, 'v1='),
      fc.constantFrom(`v1=${digest(t, 'whsec_old')}`, `${right}0`, right.slice(0, -1)),
      fc.string({ unit: 'binary' }).filter((text) => !text.includes(',')),
    )
    const property = fc.property(
      fc.array(field, { maxLength: 6 }),
      fc.constantFrom(',', ', '),
      (fields, separator) => {
        const timestamps = fields.filter((text) => text.trim().startsWith('t='))
        const isGood = timestamps.join() === `t=${t}` && fields.includes(right)
        expect(outcomeOf(fields.join(separator))).toBe(isGood ? 'evt_1' : 'invalid_signature')
      },
    )
    const rotation = [[`t=${t}`, `v1=${digest(t, 'whsec_old')}`, right], ',']
    fc.assert(property, { seed: 20270131, numRuns: 3000, examples: [rotation] })
  })
})

async function onExpress(options, parser) {
  const app = express()
  if (parser) app.use(parser)
  app.post('/', solvapayWebhookMiddleware(options))
  const server = await serve(app)
  onTestFinished(server.close)
  return (init) => fetch(server.url, init)
}

const delivery = (signature, text = body) => ({
  method: 'POST',
  body: text,
  headers: { 'content-type': 'application/json', ...(signature && { 'sv-signature': signature }) },
})

describe.each([
  ['fetch', (options) => (init) => solvapayWebhook(options)(requestWith({}, init))],
  ['Express', onExpress],
  ['Express after express.raw', (options) => onExpress(options, express.raw({ type: '*/*' }))],
])('the webhook handler for %s', (_name, mount) => {
  test('passes on a signed event, and nothing else', async () => {
    setVariables({ SOLVAPAY_WEBHOOK_SECRET: secret })
    const onEvent = vi.fn()
    const post = await mount({ onEvent })

    expect((await post(delivery(signed()))).status).toBe(200)
    expect((await post(delivery())).status).toBe(401)
    expect((await post(delivery(signed(now(), 'whsec_other')))).status).toBe(401)
    expect(onEvent.mock.calls).toEqual([[event]])
  })

  test('asks for the event again if onEvent throws, and keeps the reason to itself', async () => {
    const logger = recordingLogger()
    const post = await mount({ secret, logger, onEvent: () => Promise.reject('database is down') })
    const response = await post(delivery(signed()))

    expect(response.status).toBe(500)
    expect(await response.text()).not.toContain('database')
    expect(logger.lines).toMatchObject([{ eventId: 'evt_1', error: 'database is down' }])
  })
})

test('a body over 1 MiB is refused', async () => {
  const request = requestWith({}, delivery(signed(), 'x'.repeat(1024 * 1024 + 1)))
  expect((await solvapayWebhook({ secret, onEvent() {} })(request)).status).toBe(413)
})

test('behind express.json, the log says what to change', async () => {
  const logger = recordingLogger()
  const post = await onExpress({ secret, logger, onEvent() {} }, express.json())
  expect((await post(delivery(signed()))).status).toBe(500)
  expect(logger.lines[0].error).toContain('before express.json()')
})
