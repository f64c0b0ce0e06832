import { setTimeout as sleep } from 'node:timers/promises'
import { readBody, relay, serve } from '../../tests/support/network.js'
import { PATIENCE_MS, Tasks } from '../patience.js'
import { seededRandom } from '../random.js'

/** Of a thousand requests. */
const ODDS = {
  none: 850,
  'lost request': 20,
  'lost reply': 30,
  'delayed request': 20,
  'abandoned request': 10,
  'delayed reply': 20,
  duplicate: 25,
  'late duplicate': 25,
}

/** Spreads requests over the platforms that are up. While `isFaulty`, it also mistreats some. */
export async function startFaultyProxy({ seed }, platforms, scope) {
  const random = seededRandom(seed, 'network')
  const exchanges = new Tasks(scope)
  const proxy = { isFaulty: false, faults: {}, untilIdle: () => exchanges.untilDone() }
  let turn = 0

  const delay = () => sleep(random.between(1, 200))
  /** By then the client has sent the request again, undone it, or gone on to its next step. */
  const later = (send) => exchanges.add(sleep(random.between(1, 2000)).then(send))

  /** Gives the whole reply, or nothing if none came. */
  async function deliver(incoming, body) {
    const urls = platforms.urls()
    if (urls.length === 0) return undefined
    const signal = AbortSignal.timeout(PATIENCE_MS)
    try {
      const response = await relay(urls[turn++ % urls.length], incoming, body, { signal })
      const { statusCode, headers } = response
      return { statusCode, headers, body: await readBody(response) }
    } catch {
      return undefined
    }
  }

  /** Each is given the function that delivers the request, and gives the reply that the client gets. */
  const treatments = {
    none: (send) => send(),
    'lost request': () => undefined,
    'lost reply': (send) => send().then(() => undefined),
    'delayed request': (send) => delay().then(send),
    'abandoned request': later,
    'delayed reply': (send) => send().finally(delay),
    // HTTP has room for one reply, so the client gets either of the two.
    duplicate: async (send) => random.pick(await Promise.all([send(), send()])),
    'late duplicate': (send) => send().finally(() => later(send)),
  }

  async function exchange(incoming, outgoing) {
    const body = await readBody(incoming).catch(() => undefined)
    // Its client was killed while sending it.
    if (body === undefined) return
    const fault = proxy.isFaulty ? random.weighted(ODDS) : 'none'
    if (fault !== 'none') proxy.faults[fault] = (proxy.faults[fault] ?? 0) + 1

    const reply = await treatments[fault](() => deliver(incoming, body))
    if (reply) outgoing.writeHead(reply.statusCode, reply.headers).end(reply.body)
    else outgoing.destroy()
  }

  const server = await serve((incoming, outgoing) => exchanges.add(exchange(incoming, outgoing)))
  scope.defer(server.close)
  return Object.assign(proxy, { url: server.url })
}
