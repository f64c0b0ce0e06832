import { cpSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { expectToServePaidTool } from '../support/new-project.js'
import { fromRoot } from '../support/processes.js'
import { expectInitToWork, newUser } from './user.js'

/** A repository of the working tree, since npm sees only what is committed. */
async function snapshot(user) {
  const folder = join(user.home, 'repository.git')
  await user.run(user.home, 'git', 'init', '--bare', folder)
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const git = (...args) =>
    user.run(fromRoot('.'), 'git', ...identity, `--git-dir=${folder}`, '--work-tree=.', ...args)
  await git('add', '--all')
  return {
    spec: `git+${pathToFileURL(folder)}`,
    async commit() {
      await git('commit', '--allow-empty', '--no-gpg-sign', '--no-verify', '--message=Snapshot')
      return (await git('rev-parse', 'HEAD')).trim()
    },
  }
}

// One story, because its first step is the slowest of all the tests.
test('a git install makes projects, upgrades when repeated, and has what frees a project of it', async () => {
  const user = await newUser()
  onTestFinished(user.leave)
  const repository = await snapshot(user)
  const installation = user.emptyProject()
  async function installNewCommit() {
    const commit = await repository.commit()
    await user.run(installation, 'npm', 'install', repository.spec)
    const { packages } = JSON.parse(readFileSync(join(installation, 'package-lock.json')))
    expect(packages['node_modules/solvapay'].resolved).toContain(commit)
  }

  await installNewCommit()
  const app = await expectInitToWork(user, installation)
  await installNewCommit()
  await expectToServePaidTool(app, user.env)
  expect(user.requests).toEqual([])

  // As the project's README says.
  const vendor = join(app, 'vendor')
  cpSync(join(installation, 'node_modules/solvapay/release'), vendor, { recursive: true })
  rmSync(join(app, 'node_modules'), { recursive: true })
  rmSync(join(app, 'package-lock.json'))
  const tarballs = readdirSync(vendor).map((file) => `./vendor/${file}`)
  await user.installPrecompiled(
    app,
    ...tarballs,
    '@modelcontextprotocol/sdk@1',
    'express@5',
    'zod@4',
  )

  const moved = join(user.home, 'moved')
  renameSync(app, moved)
  rmSync(installation, { recursive: true })
  await expectToServePaidTool(moved, user.env)
})
