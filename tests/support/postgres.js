import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, chownSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { pathOf } from '../../scripts/programs.mjs'
import { freePort } from './network.js'

const NOBODY = 65_534
const SHUTDOWN_SIGNALS = { fast: 'SIGINT', immediate: 'SIGQUIT' }

/** Starts a real PostgreSQL on loopback, with data of its own, and any `settings` of its own. */
export async function startPostgres(settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'solvapay-postgres-'))
  const data = join(folder, 'data')
  mkdirSync(data)

  const bin = dirname(pathOf('initdb'))
  const options = { cwd: folder }
  // PostgreSQL will not run as root.
  if (process.getuid?.() === 0) {
    chmodSync(folder, 0o755)
    chownSync(data, NOBODY, NOBODY)
    Object.assign(options, { uid: NOBODY, gid: NOBODY })
  }

  const initArgs = [
    '-D',
    data,
    '-U',
    'postgres',
    '-A',
    'trust',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  ]
  execFileSync(join(bin, 'initdb'), initArgs, options)
  const port = await freePort()
  const serverArgs = ['-D', data, '-p', String(port), '-h', '127.0.0.1', '-k', '', '-N', '200']
  for (const [name, value] of Object.entries(settings)) serverArgs.push('-c', `${name}=${value}`)
  const url = `postgres://postgres@127.0.0.1:${port}`

  /** Gives the function that shuts it down. */
  async function launch() {
    const server = spawn(join(bin, 'postgres'), serverArgs, { ...options, stdio: 'ignore' })
    const exited = once(server, 'exit')
    await waitUntilReady(url)
    return (mode) => {
      server.kill(SHUTDOWN_SIGNALS[mode])
      return exited
    }
  }

  let running = launch()
  await running
  return {
    url,
    /** After an `immediate` shutdown it recovers from its log, as after a crash. */
    async restart(mode) {
      running = running.then((shutDown) => shutDown(mode)).then(launch)
      await running
    },
    async stop() {
      const shutDown = await running
      await shutDown('immediate')
      rmSync(folder, { recursive: true, force: true })
    },
  }
}

async function waitUntilReady(url) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await queryPostgres(`${url}/postgres`, 'select 1')
    } catch (error) {
      if (attempt === 300) throw error
      await sleep(100)
    }
  }
}

export async function queryPostgres(connectionString, statement) {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const client = new pg.Client({ connectionString, types })
  await client.connect()
  try {
    return (await client.query(statement)).rows
  } finally {
    await client.end()
  }
}
