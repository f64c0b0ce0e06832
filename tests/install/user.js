import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect } from 'vitest'
import { serve } from '../support/network.js'
import { expectToServePaidTool } from '../support/new-project.js'
import { fromRoot } from '../support/processes.js'

export const PACKAGES = readdirSync(fromRoot('packages'))
export const SDK_PACKAGES = PACKAGES.filter((name) => !['platform', 'cli'].includes(name))

/** What `npm run pack` wrote for a package. */
export function tarballOf(name) {
  const pattern = new RegExp(`^solvapay-${name}-\\d`)
  return fromRoot(`release/${readdirSync(fromRoot('release')).find((file) => pattern.test(file))}`)
}

/** The environment of a plain terminal, through which nothing of this checkout can be found. */
function terminal() {
  const isFromTestRun = /^(npm_(?!config_)|npm_config_local_prefix|NODE_(PATH|ENV)$|VITEST|TURBO_)/
  const variables = Object.entries(process.env).filter(([name]) => !isFromTestRun.test(name))
  const path = process.env.PATH.split(delimiter).filter((entry) => !entry.includes('node_modules'))
  return { ...Object.fromEntries(variables), PATH: path.join(delimiter) }
}

/**
 * Someone with a home outside the checkout. For them the `@solvapay` scope's registry is a local one, so
 * that nothing of the real scope can be fetched. It records `requests`, and has only the `versions` given.
 */
export async function newUser({ versions = [] } = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'solvapay-install-')))
  const requests = []
  const registry = await serve(({ url }, response) => {
    const name = decodeURIComponent(url.slice(1))
    requests.push(name)
    if (versions.length === 0 || name.endsWith('.tgz')) return response.writeHead(404).end('{}')
    const dist = { tarball: `${registry.url}/theirs.tgz` }
    const releases = Object.fromEntries(
      versions.map((version) => [version, { name, version, dist }]),
    )
    response.end(JSON.stringify({ name, versions: releases, 'dist-tags': { latest: versions[0] } }))
  })
  const env = {
    ...terminal(),
    'npm_config_@solvapay:registry': registry.url,
    npm_config_audit: 'false',
    // Or better-sqlite3 would look for a binary outside the registry.
    npm_config_build_from_source: 'true',
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
    NEXT_TELEMETRY_DISABLED: '1',
    // The first build is a real one, and a repeated install reuses it.
    TURBO_CACHE_DIR: join(home, 'turbo'),
  }

  /** Gives what the command printed, and throws if it fails. */
  async function run(cwd, command, ...args) {
    try {
      return (await promisify(execFile)(command, args, { cwd, env })).stdout
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`)
    }
  }

  return {
    home,
    env,
    requests,
    run,
    /** Offline, since even with `--no`, npx looks a missing command up in the registry. */
    solvapay: (cwd, ...args) => run(cwd, 'npx', '--no', '--offline', 'solvapay', ...args),
    emptyProject() {
      const folder = mkdtempSync(join(home, 'project-'))
      writeFileSync(join(folder, 'package.json'), '{ "private": true }\n')
      return folder
    },
    /** `npm install`, with the checkout's SQLite binary in place of two minutes of compiling. */
    async installPrecompiled(cwd, ...specs) {
      await run(cwd, 'npm', 'install', '--ignore-scripts', ...specs)
      const binary = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node'
      cpSync(fromRoot(binary), join(cwd, binary))
    },
    async leave() {
      await registry.close()
      rmSync(home, { recursive: true, force: true })
    },
  }
}

/** The files that a project's imports of these names load. */
async function resolveIn(user, project, names) {
  const script = `for (const name of ${JSON.stringify(names)}) {
    await import(name)
    console.log(import.meta.resolve(name))
  }`
  return (await user.run(project, 'node', '--input-type=module', '-e', script)).trim().split('\n')
}

/** `solvapay init app` in an installation: the project serves, with our code, after another library is added too. */
export async function expectInitToWork(user, installation) {
  const app = join(installation, 'app')
  await user.solvapay(installation, 'init', 'app')
  await expectToServePaidTool(app, user.env)

  user.requests.length = 0
  await user.run(app, 'npm', 'install', 'ms')
  expect(user.requests).toEqual([])
  const names = SDK_PACKAGES.filter((name) => name !== 'next').map((name) => `@solvapay/${name}`)
  for (const url of await resolveIn(user, app, names)) {
    expect(url).toContain(pathToFileURL(join(installation, 'node_modules')).href)
  }
  await expectToServePaidTool(app, user.env)
  return app
}
