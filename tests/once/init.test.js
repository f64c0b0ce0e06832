import { readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../support/database.js'
import { expectToServePaidTool } from '../support/new-project.js'
import { CLI, fromRoot, runNode, startProgram } from '../support/processes.js'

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

test("a new project's own npm start serves a paid tool, with no install and no network", async () => {
  await expectToServePaidTool(await newProject(), offline())
})

test("its dependencies are the command's own copies, and npm install keeps them so", async () => {
  const project = await newProject()
  const { dependencies } = JSON.parse(readFileSync(join(project, 'package.json')))
  const names = Object.keys(dependencies)
  const found = () => names.map((name) => realpathSync(join(project, 'node_modules', name)))
  const own = names.map((name) => {
    const [, ours] = name.split('@solvapay/')
    return realpathSync(fromRoot(ours ? `packages/${ours}` : `packages/cli/node_modules/${name}`))
  })
  const doors = ['@solvapay/licenses', '@solvapay/gateway', '@solvapay/quotes']
  expect(names).toEqual(expect.arrayContaining(doors))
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
