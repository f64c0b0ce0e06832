import { EventEmitter, once } from 'node:events'
import { Child } from './child.js'

const PROGRAM = new URL('../client/main.js', import.meta.url)
const SETTLEMENTS = ['awaited', 'background']
/** These carry idempotency keys, so another process takes over what a killed one had begun. */
const REPEATABLE = ['job', 'topUp', 'refund', 'grant', 'quote']
const MAX_TAKEOVERS = 20

/** Merchants' processes, which use the SDKs. */
export async function startClients({ folder }, connection, { projectKey, serviceId }, scope) {
  const answers = new EventEmitter().setMaxListeners(0)
  const children = SETTLEMENTS.map((settlement) => {
    const args = [JSON.stringify({ folder, connection, settlement, projectKey, serviceId })]
    const onMessage = ({ id, outcome }) => answers.emit(id, outcome)
    return new Child(
      { name: `client-${settlement}`, folder, path: PROGRAM, args, onMessage },
      scope,
    )
  })
  await Promise.all(children.map(({ ready }) => ready))
  let turn = 0

  /** Gives the outcome, or nothing if the process was killed first. */
  async function ask(child, operation) {
    const { process } = child
    const abandon = () => answers.emit(operation.id, undefined)
    process.setMaxListeners(0).once('close', abandon)
    // A message that a dying process misses is noticed when it closes.
    process.send(operation, () => {})
    const [outcome] = await once(answers, operation.id)
    process.off('close', abandon)
    return outcome
  }

  /** Faults come one at a time, so one is always up. */
  function nextChild() {
    const up = children.filter(({ announcement }) => announcement)
    return up[turn++ % up.length]
  }

  return {
    children,
    async perform(operation) {
      for (let takeovers = 0; takeovers <= MAX_TAKEOVERS; takeovers++) {
        const outcome = await ask(nextChild(), operation)
        if (outcome || !REPEATABLE.includes(operation.kind)) return outcome
      }
      throw new Error(`No process lived long enough to finish ${operation.id}.`)
    },
    /** Waits for the captures that are still being retried. */
    flush: () =>
      Promise.all(
        children.map((child, index) => ask(child, { id: `flush-${index}`, kind: 'flush' })),
      ),
  }
}
