import { once } from 'node:events'
import { request } from 'node:http'
import { auditLedger } from '@solvapay/platform'
import { describe, expect, test, vi } from 'vitest'
import { BILLING_CATALOG } from '../support/billing.js'
import { bySql, tempFolder } from '../support/database.js'
import { install } from '../support/installation.js'
import { freePort, readBody } from '../support/network.js'
import { CLI, runNode } from '../support/processes.js'
import { apiOf, deferred, times } from '../support/sandbox.js'

const METRICS_TOKEN = 'a-token-for-metrics'

async function liveInstallation() {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const env = { SOLVAPAY_METRICS_TOKEN: METRICS_TOKEN }
  const installation = await install({ catalog: BILLING_CATALOG, publicUrl: url, env })
  const { key, reference } = await installation.createKey()
  async function serve(...args) {
    const process = await installation.serve('--port', String(port), ...args)
    expect(process.url).toBe(url)
    return process
  }
  return { ...installation, url, key, reference, serve, api: apiOf({ url, secretKey: key }) }
}

test('serve names every setting that is missing or unsafe, and never a value', async () => {
  const cwd = tempFolder()
  const missing = await runNode([CLI, 'serve'], { cwd })
  expect(missing.code).toBe(1)
  expect(missing.stderr.match(/SOLVAPAY_\w+|STRIPE_\w+|--config/g)).toEqual([
    'SOLVAPAY_DATABASE',
    '--config',
    'SOLVAPAY_PUBLIC_URL',
    'STRIPE_SECRET_KEY',
    'STRIPE_PUBLISHABLE_KEY',
    'STRIPE_WEBHOOK_SECRET',
  ])

  const env = {
    SOLVAPAY_PUBLIC_URL: 'http://pay.example.com',
    STRIPE_SECRET_KEY: 'sk_live_hunter2',
    STRIPE_PUBLISHABLE_KEY: 'pk_test_x',
    STRIPE_WEBHOOK_SECRET: 'hunter2',
    STRIPE_API_URL: 'http://stripe.example.com',
    NODE_TLS_REJECT_UNAUTHORIZED: '0',
  }
  const unsafe = await runNode([CLI, 'serve', '--db', ':memory:'], { cwd, env })
  expect(unsafe.code).toBe(1)
  for (const name of ['SOLVAPAY_DATABASE', ...Object.keys(env)])
    expect(unsafe.stderr).toContain(name)
  expect(unsafe.stderr).not.toContain('hunter2')
})

test('a key is stored only as a hash, is never logged, and stops working when it is revoked', async () => {
  const { serve, api, keys, key, reference, database } = await liveInstallation()
  const platform = await serve()
  expect(key).toMatch(/^sk_live_self_/)
  expect(await api.ok('GET', '/platform-config')).toMatchObject({
    sandbox: false,
    stripePublishableKey: 'pk_test_fake',
  })
  for (const route of ['pay', 'cards', 'clock', 'disputes']) {
    expect((await api('POST', `/v1/sandbox/${route}`, {})).status).toBe(404)
  }

  expect(await keys('list')).toMatch(
    new RegExp(`^${reference}  …${key.slice(-4)}  created .* Server`),
  )
  await keys('revoke', reference)
  expect((await api('GET', '/merchant')).status).toBe(401)
  expect(await keys('list')).toContain('revoked')

  const { code, stderr } = await platform.kill('SIGTERM')
  expect([code, stderr]).toEqual([0, expect.stringContaining('"status":401')])
  expect(stderr + JSON.stringify(await bySql(database, 'select * from secret_keys'))).not.toContain(
    key,
  )
})

test('a crash between receiving an event and crediting it grants once', async () => {
  const { serve, api, stripe, database } = await liveInstallation()
  const platform = await serve()
  const { reference: customerRef } = await api.ok('POST', '/customers', { email: 'a@example.com' })
  const { checkoutUrl } = await api.ok('POST', '/checkout-sessions', {
    customerRef,
    purpose: 'credit_topup',
  })
  await fetch(checkoutUrl, { method: 'POST', body: new URLSearchParams({ preset: 1000 }) })
  stripe.payPage(stripe.all('checkout.session')[0].id)

  // The platform has verified the event, and is asking Stripe about the payment, when it is killed.
  const asking = deferred()
  stripe.fault = () => new Promise(() => asking.resolve())
  const unanswered = stripe.send(stripe.outbox[0]).catch(() => 'no answer')
  await asking.promise
  await platform.kill('SIGKILL')
  expect(await unanswered).toBe('no answer')

  stripe.fault = () => undefined
  await serve()
  await stripe.sendAll()
  expect(await api.ok('GET', `/customers/${customerRef}/balance`)).toMatchObject({
    credits: 100_000,
  })
  expect(await auditLedger(database)).toMatchObject({ ok: true, entries: 1 })
})

test('the token in SOLVAPAY_METRICS_TOKEN opens the metrics', async () => {
  const { serve, url } = await liveInstallation()
  await serve()
  const headers = { authorization: `Bearer ${METRICS_TOKEN}` }
  const response = await fetch(`${url}/metrics`, { headers })
  expect(await response.text()).toContain('solvapay_database_up 1')
})

describe('on SIGTERM', () => {
  /** A request that the platform has begun, and whose body comes only when it is told to finish. */
  async function beginSignUp({ url, key }, email) {
    const headers = { authorization: `Bearer ${key}`, expect: '100-continue' }
    const pending = request(`${url}/v1/sdk/customers`, { method: 'POST', headers })
    pending.on('error', () => {})
    await once(pending, 'continue')
    return async () => {
      const [response] = await once(pending.end(JSON.stringify({ email })), 'response')
      return JSON.parse(await readBody(response)).reference
    }
  }

  async function untilUnready(url) {
    const readiness = async () => {
      const response = await fetch(`${url}/readyz`)
      return [response.status, await response.json()]
    }
    await vi.waitFor(
      async () => expect(await readiness()).toEqual([503, { status: 'stopping' }]),
      60_000,
    )
  }

  test('requests under way are answered and kept, new ones are refused, and the exit code is 0', async () => {
    const installation = await liveInstallation()
    const { url, api, database } = installation
    const platform = await installation.serve()
    const underWay = await times(3, (i) => beginSignUp(installation, `${i}@example.com`))

    const stopped = platform.kill('SIGTERM')
    await untilUnready(url)
    expect((await fetch(`${url}/healthz`)).status).toBe(200)
    const late = await api('POST', '/customers', { email: 'late@example.com' })
    expect([late.status, late.body.code]).toEqual([503, 'stopping'])
    expect(late.headers.get('retry-after')).toBe('1')

    const references = await Promise.all(underWay.map((finish) => finish()))
    expect((await stopped).code).toBe(0)
    const kept = await bySql(database, 'select reference from customers')
    expect(kept.map(({ reference }) => reference).sort()).toEqual(references.sort())
  })

  test('--drain serves on while unready, and a second signal ends it at once', async () => {
    const installation = await liveInstallation()
    const platform = await installation.serve('--drain', '3600')
    await beginSignUp(installation, 'never@example.com')

    void platform.kill('SIGTERM')
    await untilUnready(installation.url)
    expect((await installation.api('GET', '/merchant')).status).toBe(200)
    expect((await platform.kill('SIGTERM')).code).toBe(143)
  })
})
