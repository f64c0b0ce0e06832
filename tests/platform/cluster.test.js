// Other tests put two platforms in one process. Here they share nothing but the database.
import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { createRemoteJWKSet, jwtVerify } from 'jose'
import { describe, expect, test } from 'vitest'
import { eventually, startReceiver } from '../support/billing.js'
import { startCluster } from '../support/cluster.js'
import { bySql, onPostgres } from '../support/database.js'
import { gatewayAt, startBackend } from '../support/gateway.js'
import { textOf } from '../support/mcp.js'
import { codeIn, oauthOf, visit } from '../support/oauth.js'
import { EMAIL, file } from '../support/quote-requests.js'
import { PRODUCT, times } from '../support/sandbox.js'
import { startUpstream } from '../support/upstream.js'

const RESOURCE = 'https://video.example.com/mcp'
const WEEK = 7 * 24 * 60 * 60 * 1000

const CATALOG = {
  merchant: { name: 'Acme Video', currency: 'USD', supportEmail: 'help@example.com' },
  products: {
    [PRODUCT]: {
      name: 'Video tools',
      resources: [RESOURCE],
      plans: {
        pln_metered: { name: 'Metered', type: 'usage-based', creditsPerUnit: 100 },
        pln_weekly: { name: 'Weekly', price: '$5', billingCycle: 'weekly' },
      },
    },
  },
}

/** A customer with credit for ten calls, and the function that reads what is left. */
async function meteredCustomer({ solvaPay }) {
  const { customerRef } = await solvaPay.createCustomer({ email: EMAIL })
  await solvaPay.assignCredits({ customerRef, credits: 1000 })
  await solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: 'pln_metered' })
  const credits = async () => (await solvaPay.getCustomerBalance({ customerRef })).credits
  return { customerRef, credits }
}

const serversOf = (answers) => new Set(answers.map(({ headers }) => headers.get('x-served-by')))

describe.runIf(onPostgres)('with each request on another process', () => {
  test('starts at the same moment migrate once, and agree on the signing keys', async () => {
    const cluster = await startCluster(CATALOG)
    const published = await times(3, () => fetch(`${cluster.url}/v1/customer/auth/jwks`))
    expect(serversOf(published).size).toBe(3)
    const keySets = await Promise.all(published.map((response) => response.json()))
    expect(keySets).toEqual(Array(3).fill(keySets[0]))
    expect(keySets[0].keys).not.toEqual([])

    await cluster.stop()
    const applied = await bySql(cluster.database, 'select name from migrations')
    expect(applied).toEqual([{ name: '0001-initial' }])
  })

  test('a person signs in, and their client gets a token and refreshes it', async () => {
    const cluster = await startCluster(CATALOG)
    const { url, smtp, processes } = cluster
    const codeFor = () => codeIn(smtp.messages.at(-1).raw.split('\r\n\r\n')[1])
    const oauth = oauthOf({ platform: { url }, codeFor })

    const client = await oauth.newClient()
    const granted = await oauth.tokens(client, { resource: RESOURCE })
    const { body: refreshed } = await oauth.refresh(client, granted.refresh_token)

    const { sub } = (await oauth.userinfo(refreshed.access_token)).body
    expect(sub).toMatch(/^cus_/)
    for (const process of processes) {
      const keys = createRemoteJWKSet(new URL(`${process.url}/v1/customer/auth/jwks`))
      for (const { access_token } of [granted, refreshed]) {
        const { payload } = await jwtVerify(access_token, keys)
        expect(payload).toMatchObject({ iss: url, aud: RESOURCE, sub })
      }
    }
    await cluster.stop()
    expect(smtp.messages).toHaveLength(1)
  })

  test('a rate limit is one for all, and a file comes down from where it did not go up', async () => {
    const cluster = await startCluster(CATALOG)
    const { url, secretKey, api } = cluster
    const who = { productRef: PRODUCT, email: EMAIL }
    const requests = await times(12, () =>
      api('POST', '/quote-desk/request', { ...who, workSummary: 'A brief' }),
    )
    expect(serversOf(requests).size).toBe(3)
    const statuses = requests.map(({ status }) => status).sort()
    expect(statuses).toEqual([...Array(5).fill(201), ...Array(7).fill(429)])

    const { requestId } = requests.find(({ status }) => status === 201).body
    const content = randomBytes(1024 * 1024).toString('hex')
    const attachment = { ...who, requestId, ...file('notes.txt', content) }
    const upload = await api('POST', '/quote-desk/attach', attachment)
    const download = await fetch(
      `${url}/v1/sdk/quote-requests/${requestId}/attachments/${upload.body.attachmentId}`,
      { headers: { authorization: `Bearer ${secretKey}` } },
    )
    expect(serversOf([upload, download]).size).toBe(2)
    expect((await download.text()) === content).toBe(true)
    await cluster.stop()
  })

  test('each renewal charges its card once, and its receipt and its event go out once', async () => {
    const cluster = await startCluster(CATALOG)
    const { api, solvaPay, stripe, smtp, database } = cluster
    const receiver = await startReceiver()
    const enabledEvents = ['purchase.renewed']
    await api.ok('POST', '/v1/webhook_endpoints', { url: receiver.url, enabledEvents })
    const subscribers = await times(6, async (index) => {
      const { customerRef } = await solvaPay.createCustomer({ email: `${index}@example.com` })
      const order = { customerRef, productRef: PRODUCT, planRef: 'pln_weekly' }
      const { checkoutUrl } = await solvaPay.createCheckoutSession(order)
      const { location } = await visit(checkoutUrl, { planRef: 'pln_weekly' })
      stripe.payPage(location.split('/').at(-1))
      return customerRef
    })
    await stripe.sendAll()

    // A live platform's clock cannot be moved, so the purchases are made a week older instead.
    const earlier = (column) => `${column} = ${column} - ${WEEK}`
    const columns = ['started_at', 'cycle_anchor', 'paid_until', 'due_at']
    // Stripe keeps each charge waiting until all the processes have had a look for due work.
    stripe.delayReply = () => sleep(1500)
    await bySql(database, `update purchases set ${columns.map(earlier).join(', ')}`)
    await eventually(() => {
      expect(receiver.requests.length).toBeGreaterThanOrEqual(6)
      expect(smtp.messages.length).toBeGreaterThanOrEqual(12)
    })
    await cluster.stop()

    const renewed = receiver.requests.map(({ event }) => event.data.customer_ref)
    expect(renewed.sort()).toEqual(subscribers.sort())
    expect(stripe.charges()).toHaveLength(12)
    expect(smtp.messages).toHaveLength(12)
  })

  test('a proxied MCP session goes on, even when its server asks a question back', async () => {
    const cluster = await startCluster(CATALOG)
    const { api } = cluster
    const upstream = await startUpstream()
    const { customerRef, credits } = await meteredCustomer(cluster)
    const { key } = await api.ok('POST', '/license-keys', { customerRef, productRef: PRODUCT })
    const { proxyUrl } = await api.ok('PUT', `/products/${PRODUCT}/licensing`, {
      upstream: { url: upstream.url },
    })

    const client = new Client(
      { name: 'test', version: '1.0.0' },
      { capabilities: { elicitation: {} } },
    )
    client.setRequestHandler(ElicitRequestSchema, () => ({
      action: 'accept',
      content: { name: 'Ann' },
    }))
    const requestInit = { headers: { authorization: `Bearer ${key}` } }
    await client.connect(new StreamableHTTPClientTransport(new URL(proxyUrl), { requestInit }))
    const said = []
    for (const name of ['search', 'ask', 'fail', 'deploy']) {
      said.push(textOf(await client.callTool({ name, arguments: { q: 'it' } })))
    }
    await client.close()

    expect(said).toEqual(['found it', 'hello Ann', 'no', 'deployed'])
    expect(await credits()).toBe(700)
    await cluster.stop()
  })

  test('a job is sent to its backend once, reported on, charged once and read', async () => {
    const cluster = await startCluster(CATALOG)
    const { url, solvaPay } = cluster
    const backend = await startBackend()
    const { customerRef, credits } = await meteredCustomer(cluster)
    const endpoints = [{ id: 'run', url: backend.url }]
    const service = await solvaPay.createService({ productRef: PRODUCT, endpoints })
    const { key } = await solvaPay.createServiceKey({ customerRef, serviceId: service.serviceId })
    const gateway = gatewayAt(url, { ...service, key }, backend)

    const order = { body: '{}', headers: { 'idempotency-key': 'one-job' } }
    const [job] = await times(3, () => gateway.startJob(order))
    expect(new URL(job.envelope.callback_url).origin).toBe(url)
    await job.progress({ stage: 'cutting', percentageComplete: 50 })
    expect((await job.read('status')).body).toMatchObject({ currentStage: 'cutting' })
    const completions = await times(3, () =>
      job.complete({ status: 'COMPLETED', result: 'A film' }),
    )
    expect(serversOf(completions).size).toBe(3)

    expect((await job.read('result')).body).toMatchObject({ status: 'COMPLETED', result: 'A film' })
    expect(await credits()).toBe(900)
    await cluster.stop()
    expect(backend.requests).toHaveLength(1)
  })
})
