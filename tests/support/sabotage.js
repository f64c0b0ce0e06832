// Preloaded with `--import`, it breaks the built platform as it is loaded, in the ways that its
// URL's query names. Nothing on disk changes, and the product has no switch for any of this.
import { accessSync } from 'node:fs'
import { register } from 'node:module'
import { isMainThread } from 'node:worker_threads'

const HOLDS = 'ledger/rules/holds.js'
const LEDGER_TABLES = 'db/migrations/0001-initial/ledger.js'

/** Each is a list of [file, what it says, what it says instead]. */
const SABOTAGES = {
  // The books stay in agreement with themselves, so only the clients' own records can tell.
  'forgets some captures': [
    [
      HOLDS,
      'const funds = availableFunds(account, hold);\n        if (hold.status',
      "if (/[05]$/.test(hold.tool)) return { outcome: { ...hold, status: 'captured', capturedUnits: units, capturedCredits: 0, unbilledUnits: 0 } };\n$&",
    ],
  ],
  'charges a repeated capture again': [
    [HOLDS, "hold.status === 'captured' && hold.capturedUnits === units", 'false'],
    [
      HOLDS,
      "hold.status === 'captured' || hold.status === 'released'",
      "hold.status === 'released'",
    ],
  ],
  'never frees a hold': [
    [
      HOLDS,
      "return changeTo({ ...hold, status: 'released' })",
      "return { outcome: { ...hold, status: 'released' } }",
    ],
    [HOLDS, 'facts.now + request.ttlMs', 'facts.now * 2'],
  ],
  'lets a wallet be overdrawn': [
    ['ledger/account.js', /(function spendableCredits\(.*\{)/, '$1 return 2 ** 40;'],
    ['ledger/draft.js', /throw new Error\(`A rule would overdraw/, 'void (`'],
    [LEDGER_TABLES, 'held >= 0 and balance >= held', 'true'],
    [LEDGER_TABLES, 'balance_after >= 0', 'true'],
  ],
  'renews a wallet for nothing': [
    ['purchases/rules/renewal.js', 'entries: [entry]', 'entries: []'],
  ],
  'drops some events': [
    ['ledger/credit-events.js', 'amount === 0', 'amount === 0 || entry.sequence % 10 === 0'],
  ],
  'refuses every review': [
    ['quotes/review.js', "assertAllows(request, 'deliver'", "assertAllows(request, 'pay'"],
  ],
}

const PLATFORM = new URL('../../packages/platform/dist/', import.meta.url)
const EDITS = new URL(import.meta.url).searchParams.getAll('it').flatMap((name) => SABOTAGES[name])
// A file that has moved is never loaded, so its edit would be left out without a word.
for (const [file] of EDITS) accessSync(new URL(file, PLATFORM))

export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context)
  const edits = EDITS.filter(([file]) => url === new URL(file, PLATFORM).href)
  if (edits.length === 0) return loaded

  let source = String(loaded.source)
  for (const [file, original, broken] of edits) {
    const edited = source.replace(original, broken)
    if (edited === source) throw new Error(`${file} no longer has: ${original}`)
    source = edited
  }
  return { ...loaded, source }
}

// Node loads this file again, on the thread that runs `load`.
if (isMainThread) register(import.meta.url)
