import { setTimeout as sleep } from 'node:timers/promises'
import { reportCompletion } from '@solvapay/gateway'
import { readBody, serve } from '../../tests/support/network.js'
import { openJournal } from '../journal.js'
import { persist, Tasks } from '../patience.js'

/** A call goes to the endpoint of its ending, so that even one whose reply is lost shows it in the ledger. */
export const ENDPOINTS = ['succeed', 'throw', 'error', 'job']

/** The service behind the gateway. It does as each operation says, and keeps a journal. */
export async function startBackend({ folder }, proxyUrl, scope) {
  const note = openJournal(folder)
  const work = new Tasks(scope)
  const backend = { secret: undefined, untilIdle: () => work.untilDone() }

  async function answerCall({ id, ending, workMs }, outgoing) {
    await sleep(workMs)
    note({ type: 'ran', id, ending })
    if (ending === 'throw') outgoing.destroy()
    else outgoing.writeHead(ending === 'succeed' ? 200 : 422).end('{}')
  }

  async function doJob({ request_id: requestId, payload, callback_url }, outgoing) {
    const { id, ending, workMs } = payload
    outgoing.writeHead(ending === 'throw' ? 500 : 202).end()
    await sleep(workMs)
    note({ type: 'ran', id, ending, requestId })
    if (ending === 'throw') return

    // The platform that sent the job may be gone by now.
    const { pathname, search } = new URL(callback_url)
    const url = proxyUrl + pathname + search
    const status = ending === 'succeed' ? 'COMPLETED' : 'FAILED'
    const report = () => reportCompletion(url, requestId, status, backend.secret)
    const isTaken = await persist(report).catch((error) => {
      // A job is erased a week after it ends, and a week may pass between two attempts.
      if (error.code === 'request_not_found') return false
      throw error
    })
    if (isTaken) note({ type: ending === 'succeed' ? 'captured' : 'released', id })
  }

  async function handle(incoming, outgoing) {
    const body = await readBody(incoming).catch(() => undefined)
    // Its platform was killed while sending it.
    if (body === undefined) return
    await (incoming.url === '/job' ? doJob : answerCall)(JSON.parse(body), outgoing)
  }

  const server = await serve((incoming, outgoing) => work.add(handle(incoming, outgoing)))
  scope.defer(server.close)
  return Object.assign(backend, { url: server.url })
}
