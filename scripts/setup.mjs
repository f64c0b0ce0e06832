// Installs and builds the workspace, so that a fresh clone needs only Node and npm.
// Usage: node scripts/setup.mjs [--quiet] [workspace…]
// With --quiet, a step's output is shown only if the step fails. Naming workspaces leaves out what
// they do not need, such as the runtimes that the tests use.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'))
const quiet = process.argv.includes('--quiet')
const wanted = process.argv.slice(2).filter((argument) => argument !== '--quiet')
const filters = wanted.map((name) => `--filter=${name}...`).join(' ')

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  })
  if (status === 0) return
  console.error(`${stdout ?? ''}${stderr ?? ''}\nSet-up failed at: ${command}`)
  process.exit(status ?? 1)
}

if (!existsSync(`${root}/node_modules`)) {
  console.error('Installing and building. The first time, compiling SQLite can take two minutes.')
}
// npx takes the workspace's own pnpm once it is installed, so later runs work offline.
const pnpm = `npx --yes ${packageManager}`
const install = 'install --frozen-lockfile --prod=false --config.confirmModulesPurge=false'
run(`${pnpm} ${install} ${filters && `--filter=solvapay... ${filters}`}`)
run('node scripts/check-imports.mjs')
// Not `pnpm exec`, whose relative PATH entry leads turbo to a pnpm that is not there.
run(`npx --no -- turbo run build --output-logs=errors-only ${filters}`)
