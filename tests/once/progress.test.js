import { expect, onTestFinished, test, vi } from 'vitest'
import { withProgress } from '../../packages/cli/dist/progress.js'

/** What a stream is sent by a command that counts for 25 seconds, and then fails in its second step. */
async function writtenTo(stream) {
  vi.useFakeTimers({ toFake: ['performance'] })
  vi.stubEnv('TERM', 'xterm')
  onTestFinished(() => vi.useRealTimers().unstubAllEnvs())
  const written = []
  async function work(show) {
    for (let count = 0; count < 500; count++) {
      show('Copying', `${count} rows`)
      vi.advanceTimersByTime(50)
    }
    show('Auditing')
    throw new Error('Failed')
  }
  const write = (text) => written.push(text)
  await expect(withProgress(work, { ...stream, write })).rejects.toThrow('Failed')
  return written
}

test('a log gets a line for each step, and one every ten seconds', async () => {
  expect(await writtenTo({ isTTY: false })).toEqual([
    'Copying: 0 rows\n',
    'Copying: 200 rows\n',
    'Copying: 400 rows\n',
    'Auditing…\n',
  ])
})

test('a terminal gets one line that fits, and is erased before anything else is printed', async () => {
  const written = await writtenTo({ isTTY: true, columns: 13 })
  expect(written).toHaveLength(252)
  expect(written.slice(-3)).toEqual(['\r\x1b[KCopying: 498', '\r\x1b[KAuditing…', '\r\x1b[K'])
})
