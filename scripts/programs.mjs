// The programs that the tests need and npm does not bring. They come from the machine, from Debian
// or from conda-forge: copies on npm are not their makers' own.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const CONDA_FOLDER = fileURLToPath(new URL('../.programs', import.meta.url))
const DEBIAN_POSTGRES = '/usr/lib/postgresql'

const onPath = (...names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((dir) => names.map((name) => join(dir, name)))

/** Debian keeps the server's programs off the PATH. Newest first. */
function debianInitdbs() {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : []
  return versions.sort((a, b) => b - a).map((major) => join(DEBIAN_POSTGRES, major, 'bin/initdb'))
}

const PROGRAMS = {
  initdb: {
    title: "PostgreSQL's initdb",
    setting: 'INITDB_PATH',
    candidates: () => [...onPath('initdb'), ...debianInitdbs()],
    debian: 'postgresql',
    conda: 'postgresql',
  },
  chromium: {
    title: 'Chromium',
    setting: 'CHROMIUM_PATH',
    candidates: () => [
      ...onPath('chromium', 'chromium-browser', 'google-chrome'),
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ],
    debian: 'chromium',
  },
  node: {
    title: 'Node 22 or later, for the MCP conformance suite,',
    setting: 'NODE22_PATH',
    candidates: () => (Number.parseInt(process.versions.node, 10) >= 22 ? [process.execPath] : []),
    conda: 'nodejs=22',
  },
}

function find(name) {
  const { setting, candidates } = PROGRAMS[name]
  const chosen = process.env[setting]
  if (!chosen) return [...candidates(), join(CONDA_FOLDER, name, 'bin', name)].find(existsSync)
  if (!existsSync(chosen)) throw new Error(`${setting} names ${chosen}, which does not exist.`)
  return chosen
}

/** The full path of `initdb`, `chromium` or `node`. */
export function pathOf(name) {
  const found = find(name)
  if (found) return name === 'initdb' ? realpathSync(found) : found
  const { title, setting } = PROGRAMS[name]
  throw new Error(`${title} was not found. Install it, and put it on the PATH or in ${setting}.`)
}

/** Installs a missing program if this machine has a way. Only root's system is ever changed. */
export function provide(name) {
  const { debian, conda } = PROGRAMS[name]
  const has = (tool) => onPath(tool).some(existsSync)
  if (!find(name) && debian && process.getuid?.() === 0 && has('apt-get')) {
    run('apt-get', 'update', '-qq')
    run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', debian)
  }
  if (!find(name) && conda && has('micromamba')) {
    const source = ['--override-channels', '--channel', 'conda-forge', conda]
    run('micromamba', 'create', '--yes', '--quiet', '--prefix', join(CONDA_FOLDER, name), ...source)
  }
  return pathOf(name)
}

function run(command, ...args) {
  console.error(`Running ${command} ${args.join(' ')}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  spawnSync(command, args, { env, stdio: ['ignore', 'ignore', 'inherit'] })
}
