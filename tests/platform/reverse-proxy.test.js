import { once } from 'node:events'
import { request } from 'node:http'
import { decodeJwt } from 'jose'
import { expect, onTestFinished, test } from 'vitest'
import { readBody, serve } from '../support/network.js'
import { consent, oauthOf, RESOURCE, visit } from '../support/oauth.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

const MISLEADING = {
  host: 'wrong.example',
  'x-forwarded-host': 'wrong.example',
  'x-forwarded-proto': 'https',
  forwarded: 'host=wrong.example;proto=https',
}

/** A platform behind a reverse proxy, which appends its caller's address and misnames the host. */
async function behindProxy(trustedProxies) {
  let upstream
  const proxy = await serve((incoming, outgoing) => {
    const hops = [incoming.headers['x-forwarded-for'], incoming.socket.remoteAddress]
    const forwardedFor = hops.filter(Boolean).join(', ')
    const headers = { ...incoming.headers, ...MISLEADING, 'x-forwarded-for': forwardedFor }
    const onward = request(upstream + incoming.url, { method: incoming.method, headers })
    onward.on('response', (answer) => {
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers))
    })
    incoming.pipe(onward)
  })
  onTestFinished(proxy.close)
  const sandbox = await startSandbox({ publicUrl: proxy.url, trustedProxies })
  upstream = sandbox.platform.url
  const oauth = oauthOf(sandbox, `${proxy.url}/v1/customer/auth`)
  return { sandbox, oauth, publicUrl: proxy.url, upstream }
}

test('links, redirects and the issuer use the public URL, whatever the headers say', async () => {
  const { sandbox, oauth, publicUrl, upstream } = await behindProxy(['127.0.0.1'])
  const solvaPay = sandbox.sdk({ apiBaseUrl: publicUrl })
  const customerRef = await sandbox.customer()
  const { checkoutUrl } = await solvaPay.createCheckoutSession({ customerRef, productRef: PRODUCT })
  const { customerUrl } = await solvaPay.createCustomerSession({ customerRef })
  const metadataUrl = `${publicUrl}/.well-known/oauth-authorization-server`
  const metadata = await (await fetch(metadataUrl)).json()
  const { url, exchange } = oauth.request(await oauth.newClient())

  for (const link of [checkoutUrl, customerUrl, metadataUrl, url, `${publicUrl}/v1/openapi.json`]) {
    expect(new URL(link).origin).toBe(publicUrl)
    const { status, html } = await visit(link)
    expect(status).toBe(200)
    expect(html).not.toMatch(new RegExp(`wrong\\.example|${upstream}\\b`))
  }
  const ordered = await fetch(checkoutUrl, {
    method: 'POST',
    body: new URLSearchParams({ planRef: 'pln_pro' }),
    redirect: 'manual',
  })
  const next = new URL(ordered.headers.get('location'), checkoutUrl)
  expect([ordered.status, next.origin]).toEqual([303, publicUrl])

  const { answer } = await consent(sandbox, url)
  const token = decodeJwt((await exchange(answer.code)).body.access_token)
  expect([metadata.issuer, answer.iss, token.iss]).toEqual([publicUrl, publicUrl, publicUrl])
  expect(token.aud).toBe(RESOURCE)
})

// Only Linux gives a machine the whole of 127.0.0.0/8 to call from.
test.runIf(process.platform === 'linux').each([
  [['127.0.0.1'], 200],
  [undefined, 429],
])('clients are told apart only if the proxy is declared (%j)', async (trusted, otherStatus) => {
  const { oauth } = await behindProxy(trusted)
  const { url } = oauth.request(await oauth.newClient())
  async function askForCode(localAddress, name, claimed) {
    const headers = { 'x-forwarded-for': claimed }
    const asking = request(url, { method: 'POST', localAddress, headers })
    const [response] = await once(asking.end(`email=${name}%40example.com`), 'response')
    await readBody(response)
    return response.statusCode
  }
  await times(100, (i) => askForCode('127.0.0.2', i, `127.0.1.${i}`))

  expect(await askForCode('127.0.0.2', 'same', '127.0.0.3')).toBe(429)
  expect(await askForCode('127.0.0.3', 'other', '127.0.0.2')).toBe(otherStatus)
})

test.for(['10.0.0.0/8 172.16.0.0/12', '10.0.0.0/0x18', '10.0.0.0/'])(
  'the trusted proxy %s is refused, and not read in part',
  async (entry) => {
    await expect(startSandbox({ trustedProxies: [entry] })).rejects.toMatchObject({
      code: 'invalid_option',
    })
  },
)
