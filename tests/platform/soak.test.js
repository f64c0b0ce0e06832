import { expect, test } from 'vitest'
import { onPostgres } from '../support/database.js'
import { SOAK_TIMEOUT_MS, soak } from '../support/soak.js'

test('the books are exact after a short fault run', { timeout: SOAK_TIMEOUT_MS }, async () => {
  const database = onPostgres ? 'postgres' : 'sqlite'
  const { code, stdout, stderr } = await soak({ database, seed: 1, operations: 500, kills: 4 })
  expect(code, stdout + stderr).toBe(0)

  // A run in which nothing was sold, or nothing went wrong, would pass as well.
  const restarts = onPostgres ? [/immediate restarts/, /fast restarts/] : []
  for (const happened of [
    /^function .*delivered/m,
    /^function .*failed/m,
    /^function .*refused/m,
    /^license .*delivered/m,
    /^gateway .*delivered/m,
    /^job .*accepted/m,
    /^quote .*completed/m,
    /^refund .*refunded/m,
    /^network .*lost reply/m,
    /kills of a client/,
    /kills of every platform/,
    ...restarts,
  ]) {
    expect(stdout).toMatch(happened)
  }
})
