import { verifyWebhook } from '@solvapay/server'
import { readBody, serve } from '../../tests/support/network.js'
import { seededRandom } from '../random.js'

const ODDS = { accept: 96, refuse: 2, 'lose reply': 2 }

/**
 * The merchant's webhook endpoint, which keeps each event under its id. While `isFaulty` it refuses
 * some, and takes others without saying so.
 */
export async function startReceiver({ seed }, scope) {
  const random = seededRandom(seed, 'receiver')
  const receiver = { isFaulty: false, secret: undefined, events: new Map() }
  // An event fails once at most, since later retries wait for hours.
  const failedBefore = new Set()

  async function receive(incoming, outgoing) {
    const body = await readBody(incoming).catch(() => undefined)
    // Its platform was killed while sending it.
    if (body === undefined) return
    const id = incoming.headers['sv-event-id']
    const treatment = receiver.isFaulty && !failedBefore.has(id) ? random.weighted(ODDS) : 'accept'
    if (treatment !== 'accept') failedBefore.add(id)
    // The first events come while the shop is still being opened, and are retried.
    if (treatment === 'refuse' || !receiver.secret) return outgoing.writeHead(503).end()

    const signature = incoming.headers['sv-signature']
    const event = verifyWebhook({ body, signature, secret: receiver.secret })
    receiver.events.set(event.id, { type: event.type, object: event.data.object })
    if (treatment === 'lose reply') outgoing.destroy()
    else outgoing.writeHead(204).end()
  }

  const server = await serve((incoming, outgoing) => receive(incoming, outgoing).catch(scope.fail))
  scope.defer(server.close)
  return Object.assign(receiver, { url: server.url })
}
