import { AgentVendClient } from '@solvapay/gateway'
import { vi } from 'vitest'
import { sign, startGateway } from './gateway.js'

/** `startGateway`, with an SDK client of its service. */
export async function startWithClient(options) {
  const gateway = await startGateway(options)
  const { platform, backend, serviceId, serviceSecret, key } = gateway
  const newClient = (extra) =>
    new AgentVendClient({ apiUrl: platform.url, serviceId, serviceSecret, ...extra })
  const client = newClient()

  /** The body in which the backend was handed a job, once it has been. */
  async function envelopeOf(requestId) {
    const find = () => backend.requests.find(({ body }) => body.includes(requestId))
    return JSON.parse((await vi.waitUntil(find, 30_000)).body)
  }
  const call = (extra) => client.invokeService('POST', serviceId, 'run', key, extra)
  const jobOf = async (requestId) => client.readJob(await envelopeOf(requestId))

  return {
    ...gateway,
    ...{ client, newClient, call, envelopeOf, jobOf },
    runningJob: async () => jobOf((await call({ async: true })).data.requestId),
    complete: ({ callbackUrl, requestId }, outcome, status = 'COMPLETED') =>
      client.sendCompletion(callbackUrl, requestId, status, outcome),
  }
}

/** A `fetch` that loses the first replies to some requests, after the platform has acted on them. */
export function losingReplies(pattern, count = 1) {
  async function lossy(url, init) {
    const response = await fetch(url, init)
    if (!pattern.test(url) || ++lossy.attempts > count) return response
    await response.text()
    throw new TypeError('fetch failed')
  }
  lossy.attempts = 0
  return lossy
}

/** The headers of a version 2 request from user `u1`, made without the code under test. */
export function signedHeaders(secret, body, timestamp = String(Math.floor(Date.now() / 1000))) {
  return {
    'x-agentvend-signature': sign(secret, body, timestamp, '2u1false'),
    'x-agentvend-timestamp': timestamp,
    'x-agentvend-signing-version': '2',
    'x-agentvend-user-id': 'u1',
  }
}
