import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, onTestFinished } from 'vitest'
import { bySql } from './database.js'
import { freePort } from './network.js'
import { CLI, runNode } from './processes.js'
import { connectRemote, tokenFor, withToken } from './remote.js'
import { apiOf } from './sandbox.js'

/** `npm start`, in a process group of its own, since npm does not pass a kill on. */
async function npmStart(cwd, env) {
  const npm = spawn('npm', ['start'], { cwd, env, detached: true })
  const stderr = npm.stderr.toArray()
  const closed = once(npm, 'close')
  for await (const line of createInterface({ input: npm.stdout })) {
    const url = /^Add (\S+) to your MCP client/.exec(line)?.[1]
    if (!url) continue
    npm.stdout.resume()
    let stopped
    const stop = () => (stopped ??= process.kill(-npm.pid, 'SIGKILL') && closed)
    onTestFinished(stop)
    return { url, stop }
  }
  throw new Error(`npm start ended: ${(await stderr).join('')}`)
}

/** Starts what `solvapay init` wrote. The official client uses the free calls, meets the gate, and pays. */
export async function expectToServePaidTool(project, env) {
  rmSync(join(project, '.solvapay'), { recursive: true, force: true })
  const [port, platformPort] = [await freePort(), await freePort()]
  const ports = { PORT: port, SOLVAPAY_LISTEN_PORT: platformPort }
  const { url, stop } = await npmStart(project, { ...env, ...ports })
  const [{ key }] = await bySql(
    join(project, '.solvapay/sandbox.db'),
    'select sandbox_secret_key as key from platform',
  )
  const api = apiOf({ url: `http://127.0.0.1:${platformPort}`, secretKey: key })
  const { reference: customerRef } = await api.ok('POST', '/customers', { email: 'a@example.com' })
  const token = await tokenFor({ api }, customerRef, url)
  const { call } = await connectRemote('v1', url, withToken(token))
  const count = async () => (await call('count_words', { text: 'pay as you go' })).content[0].text

  expect([await count(), await count()]).toEqual(['{"words":4}', '{"words":4}'])
  const [checkoutUrl] = /http\S+/.exec(await count())
  await api.ok('POST', '/v1/sandbox/pay', { checkoutUrl, planRef: 'pln_metered', amount: 500 })
  expect(await count()).toBe('{"words":4}')
  expect((await api.ok('GET', `/customers/${customerRef}/balance`)).credits).toBe(49_500)
  expect((await runNode([CLI, 'doctor', url])).code).toBe(0)
  await stop()
}
