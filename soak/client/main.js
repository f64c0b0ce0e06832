// A merchant's process. It performs the operations that it is sent, and may be killed at any moment.
import { createSolvaPay } from '@solvapay/server'
import { apiAt } from '../api.js'
import { openJournal } from '../journal.js'
import { PATIENCE_MS } from '../patience.js'
import { callFunction, callLicensedTool } from './calls.js'
import { callService, startJob } from './gateway.js'
import { grant, refund, topUp } from './payments.js'
import { orderQuotedWork } from './quotes.js'
import { witnessingFetch } from './witness.js'

/** Short, so that the holds of the dead expire while the run goes on, and slow calls extend theirs. */
const HOLD_TTL_MS = 3000

const { folder, connection, settlement, projectKey, serviceId } = JSON.parse(process.argv[2])
const note = openJournal(folder)
const options = { holdTtlMs: HOLD_TTL_MS, fetch: witnessingFetch(note) }

const client = {
  note,
  options,
  projectKey,
  serviceId,
  url: connection.apiBaseUrl,
  solvaPay: createSolvaPay({ ...connection, ...options, settlement }),
  api: apiAt(connection),
  /** By license key. */
  guards: new Map(),
}

async function flush({ solvaPay, guards }) {
  const flushable = [solvaPay, ...guards.values()]
  await Promise.all(flushable.map((sdk) => sdk.flush({ timeoutMs: PATIENCE_MS })))
  return 'flushed'
}

/** Each gives its outcome in a word, and throws what it did not expect. */
const PERFORMERS = {
  function: callFunction,
  license: callLicensedTool,
  gateway: callService,
  job: startJob,
  topUp,
  refund,
  grant,
  quote: orderQuotedWork,
  flush,
}

process.on('message', async (operation) => {
  const { id, kind } = operation
  const outcome = await PERFORMERS[kind](client, operation).catch((error) => {
    note({ type: 'surprise', id, error: `${error.code ?? error.name}: ${error.message}` })
    return 'surprised'
  })
  note({ type: 'outcome', id, outcome })
  process.send({ id, outcome })
})
console.log('{}')
