import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'
import { bySql, tempFolder } from '../support/database.js'
import { freePort } from '../support/network.js'
import { CLI, fromRoot, runNode, startProgram } from '../support/processes.js'
import { connectRemote, tokenFor, withToken } from '../support/remote.js'
import { apiOf } from '../support/sandbox.js'

/** npm with no cache and no network, so that anything it would fetch is a failure. */
const offline = () => ({
  PATH: process.env.PATH,
  HOME: tempFolder(),
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
})

async function newProject() {
  const cwd = tempFolder()
  const { code, stdout } = await runNode([CLI, 'init', 'my app'], { cwd })
  expect([code, stdout]).toEqual([0, expect.stringContaining('npm start')])
  return join(cwd, 'my app')
}

/** `npm start`, in a process group of its own, since npm does not pass a kill on. */
async function npmStart(cwd, variables) {
  const env = { ...offline(), ...variables }
  const npm = spawn('npm', ['start'], { cwd, env, detached: true })
  const stderr = npm.stderr.toArray()
  const closed = once(npm, 'close')
  for await (const line of createInterface({ input: npm.stdout })) {
    const url = /^Add (\S+) to your MCP client/.exec(line)?.[1]
    if (!url) continue
    npm.stdout.resume()
    onTestFinished(() => process.kill(-npm.pid, 'SIGKILL') && closed)
    return url
  }
  throw new Error(`npm start ended: ${(await stderr).join('')}`)
}

test("a new project's own npm start serves a paid tool, with no install and no network", async () => {
  const project = await newProject()
  const [port, platformPort] = [await freePort(), await freePort()]
  const url = await npmStart(project, { PORT: port, SOLVAPAY_LISTEN_PORT: platformPort })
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
})

test("its dependencies are the command's own copies, and npm install keeps them so", async () => {
  const project = await newProject()
  const { dependencies } = JSON.parse(readFileSync(join(project, 'package.json')))
  const names = Object.keys(dependencies)
  const found = () => names.map((name) => realpathSync(join(project, 'node_modules', name)))
  const own = names.map((name) =>
    realpathSync(
      fromRoot(`packages/cli/${name === '@solvapay/cli' ? '' : `node_modules/${name}`}`),
    ),
  )
  expect(Object.values(dependencies)).toEqual(own.map((path) => `file:${path}`))
  expect(found()).toEqual(own)

  rmSync(join(project, 'node_modules'), { recursive: true })
  const options = { cwd: project, env: offline() }
  const install = await startProgram('npm', ['install'], options).finished
  expect(install.code, install.stderr).toBe(0)
  expect(found()).toEqual(own)
  const check = await startProgram('npx', ['--no', 'solvapay', 'check'], options).finished
  expect(check.stdout).toContain('Word Works')
})

test('if a file is in the way, nothing is written', async () => {
  const cwd = tempFolder()
  writeFileSync(join(cwd, 'server.js'), 'mine')
  for (const [args, cause] of [
    [[], 'already has server.js'],
    [['server.js'], 'it is not a folder'],
  ]) {
    const { code, stderr } = await runNode([CLI, 'init', ...args], { cwd })
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)])
  }
  expect(readdirSync(cwd)).toEqual(['server.js'])
  expect(readFileSync(join(cwd, 'server.js'), 'utf8')).toBe('mine')
})
