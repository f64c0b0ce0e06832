// The fault run. See docs/faults.md.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { check } from './checks/index.js'
import { conduct } from './conduct.js'
import { withScope } from './scope.js'
import { readSettings } from './settings.js'
import { summarize } from './summary.js'

/** Far more than a busy machine needs. It only keeps a run that is stuck from lasting for ever. */
function timeLimitMs({ operations, kills }) {
  return 300_000 + operations * 100 + kills * 20_000
}

async function passes(settings) {
  const { database, seed, operations, kills } = settings
  console.log(`\n== ${database}: seed ${seed}, ${operations} operations, ${kills} kills`)
  const folder = mkdtempSync(join(tmpdir(), 'solvapay-soak-'))
  let hasPassed = false
  try {
    await withScope(timeLimitMs(settings), async (scope) => {
      const run = await conduct({ ...settings, folder }, scope)
      const verdicts = await check(run)
      console.log(summarize(run, verdicts))
      hasPassed = verdicts.every(({ violations }) => violations.length === 0)
    })
  } finally {
    if (hasPassed) rmSync(folder, { recursive: true })
    else console.log(`The records and logs are in ${folder}`)
  }
  return hasPassed
}

let exitCode = 0
try {
  const { databases, ...settings } = readSettings(process.argv.slice(2))
  for (const database of databases) {
    if (!(await passes({ ...settings, database }))) exitCode = 1
  }
} catch (error) {
  console.error(error)
  exitCode = 2
}
// A run that was cut short still has requests that are being retried.
process.stdout.write('', () => process.exit(exitCode))
