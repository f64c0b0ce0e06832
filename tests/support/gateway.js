import { createHmac } from 'node:crypto'
import { onTestFinished, vi } from 'vitest'
import { serve } from './network.js'
import { manualClock, PRODUCT, startSandbox } from './sandbox.js'

export const GATEWAY_CATALOG = {
  merchant: { name: 'Acme Video', currency: 'USD' },
  products: {
    [PRODUCT]: {
      name: 'Video tools',
      plans: {
        pln_metered: { name: 'Metered', type: 'usage-based', creditsPerUnit: 100 },
        pln_small: { name: 'Small', price: 0, limit: 2, tier: 'Starter' },
        pln_staff: { name: 'Staff', price: 0 },
      },
    },
  },
}

/** AgentVend's signature, made without the code under test. */
export const sign = (secret, ...parts) =>
  parts.reduce((mac, part) => mac.update(part), createHmac('sha256', secret)).digest('base64')

/** A merchant's backend. Replace `backend.answer(response, request)` to change what it does. */
export async function startBackend() {
  const backend = {
    requests: [],
    answer: (response) => response.setHeader('content-type', 'application/json').end('{"ok":true}'),
  }
  const server = await serve(async (incoming, response) => {
    const { method, url, headers } = incoming
    const request = { method, url, headers, body: Buffer.concat(await incoming.toArray()) }
    backend.requests.push(request)
    await backend.answer(response, request)
  })
  onTestFinished(server.close)
  return Object.assign(backend, server)
}

/** What a caller and a backend send to the gateway at `url`. */
export function gatewayAt(url, { serviceId, serviceSecret, key }, backend) {
  const answerOf = async (response) => {
    const text = await response.text()
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: text && JSON.parse(text),
    }
  }
  const send = (suffix = '', { headers, ...init } = {}) =>
    fetch(`${url}/api/service/${serviceId}/endpoint/run/invoke${suffix}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, ...headers },
      ...init,
    })
  const invoke = (suffix, init) => send(suffix, init).then(answerOf)
  const post = (path, body, headers) =>
    fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) }).then(answerOf)
  const signed = (path, body, { timestamp = '1800000000', secret = serviceSecret } = {}) =>
    post(path, body, {
      'x-agentvend-timestamp': timestamp,
      'x-agentvend-signature': sign(secret, JSON.stringify(body), timestamp),
    })

  /** A job as its backend sees it, once it has arrived. Like AgentVend's SDKs, it drops the URLs' queries. */
  async function received(requestId) {
    const request = await vi.waitUntil(
      () => backend.requests.find(({ body }) => body.includes(requestId)),
      30_000,
    )
    const envelope = JSON.parse(request.body)
    const to = (link) => (body, options) => {
      const { pathname, searchParams } = new URL(link)
      return signed(pathname, body, { timestamp: searchParams.get('timestamp'), ...options })
    }
    const read = (part, asKey = key) =>
      fetch(`${url}/api/requests/${requestId}/${part}`, {
        headers: { authorization: `Bearer ${asKey}` },
      }).then(answerOf)
    return {
      requestId,
      request,
      envelope,
      read,
      progress: to(envelope.progress_url),
      complete: to(envelope.callback_url),
    }
  }

  return {
    ...{ send, invoke, post, signed, received },
    startJob: async (init) => received((await invoke('/async', init)).body.requestId),
  }
}

/** A platform with one service, and a customer who has its key and credit for ten calls. */
export async function startGateway({
  service,
  plan = 'pln_metered',
  credits = 1000,
  ...options
} = {}) {
  const clock = manualClock()
  const backend = await startBackend()
  const sandbox = await startSandbox({ catalog: GATEWAY_CATALOG, clock, log: 'error', ...options })
  const { solvaPay, platform } = sandbox
  const endpoints = [{ id: 'run', url: `${backend.url}/run` }]
  const addService = (extra) => solvaPay.createService({ productRef: PRODUCT, endpoints, ...extra })
  const { serviceId, serviceSecret } = await addService(service)
  const customerRef = await sandbox.customer({ plan, credits })
  const { key, reference: keyRef } = await solvaPay.createServiceKey({ customerRef, serviceId })
  const credentials = { serviceId, serviceSecret, key }
  const gateway = gatewayAt(platform.url, credentials, backend)

  return {
    ...sandbox,
    ...gateway,
    ...credentials,
    ...{ clock, backend, customerRef, keyRef, addService },
    balance: () => sandbox.credits(customerRef),
    report: (unitsUsed, extra, signing) =>
      gateway.signed(
        '/api/usage/report',
        { userId: customerRef, serviceId, unitsUsed, ...extra },
        signing,
      ),
    jumpTo: (now) => sandbox.api.ok('POST', '/v1/sandbox/clock', { now }),
  }
}
