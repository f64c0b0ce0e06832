import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startPostgres } from '../../tests/support/postgres.js'

/** Runs a benchmark, and then removes all that it started. */
export async function withScope(work) {
  const folder = mkdtempSync(join(tmpdir(), 'solvapay-bench-'))
  const cleanUps = [() => rmSync(folder, { recursive: true, force: true })]
  let files = 0

  const scope = {
    folder,
    defer: (cleanUp) => cleanUps.unshift(cleanUp),

    /** A new database, with the durable settings that a merchant's would have. */
    async database(kind = 'SQLite') {
      if (kind === 'SQLite') return join(folder, `${files++}.db`)
      const server = await startPostgres()
      scope.defer(server.stop)
      return `${server.url}/postgres`
    },

    /** Starts server.js in a process of its own. It hosts a platform, MCP tools, or both. */
    async server(settings) {
      const child = fork(new URL('server.js', import.meta.url), [JSON.stringify(settings)])
      const exited = once(child, 'exit')
      scope.defer(() => child.kill() && exited)
      const died = exited.then(() => Promise.reject(new Error('A server ended early.')))
      died.catch(() => {})
      const next = async () => (await Promise.race([once(child, 'message'), died]))[0]
      return { ...settings, ...(await next()), memory: () => child.send('memory') && next() }
    },
  }
  try {
    return await work(scope)
  } finally {
    for (const cleanUp of cleanUps) await cleanUp()
  }
}
