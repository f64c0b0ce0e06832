import { expect, test } from 'vitest'
import { scratchFolder } from '../support/compile.js'
import { SOAK_TIMEOUT_MS, soak } from '../support/soak.js'

const PRELOAD = new URL('../support/sabotage.js', import.meta.url)
const slow = { timeout: SOAK_TIMEOUT_MS }

async function soakPlatformThat(sabotages, operations) {
  const query = new URLSearchParams(sabotages.map((name) => ['it', name]))
  const env = {
    NODE_OPTIONS: `--import ${PRELOAD}?${query}`,
    // A run that fails keeps its files.
    TMPDIR: scratchFolder(),
  }
  const flags = { database: 'sqlite', seed: 1, operations, kills: 0 }
  const { code, stdout, stderr } = await soak(flags, env)
  expect(code, stdout + stderr).toBe(1)
  return stdout
}

test('the fault run catches a lost write that the audit cannot see', slow, async () => {
  const report = await soakPlatformThat(['forgets some captures'], 150)
  expect(report).toMatch(/the capture of op-\d*[05] was acknowledged, and it was not charged/)
  expect(report.match(/^FAILED.*/gm), report).toEqual([
    expect.stringContaining('Every acknowledged capture was charged'),
  ])
})

test('each of its other promises can fail too', slow, async () => {
  const report = await soakPlatformThat(
    [
      'charges a repeated capture again',
      'never frees a hold',
      'lets a wallet be overdrawn',
      'renews a wallet for nothing',
      'drops some events',
      'refuses every review',
    ],
    500,
  )
  expect(report).toMatch(/op-\d+ was charged \d+ times/)
  expect(report.match(/^ok.*/gm), report).toEqual([
    expect.stringContaining('Every acknowledged capture was charged'),
  ])
})

test.each([
  [{ database: 'redis' }, '--database is sqlite or postgres'],
  [{ operations: 0 }, '--operations is a whole number'],
  [{ kils: 3 }, "Unknown option '--kils'"],
])('the fault run refuses %o', async (flags, message) => {
  expect(await soak(flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
})
