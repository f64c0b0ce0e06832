// Installs and builds the workspace, so that a fresh clone needs only Node and npm.
// Usage: node scripts/setup.mjs [--quiet] [workspace…]
// With --quiet, a step's output is shown only if the step fails. Naming workspaces leaves out what
// they do not need, such as the runtimes that the tests use.
import { existsSync } from 'node:fs'
import { pnpm, root, run } from './workspace.mjs'

const quiet = process.argv.includes('--quiet')
const wanted = process.argv.slice(2).filter((argument) => argument !== '--quiet')
const filters = wanted.map((name) => `"--filter=${name}..."`).join(' ')

if (!existsSync(`${root}/node_modules`)) {
  console.error('Installing and building. The first time, compiling SQLite can take two minutes.')
}
const install = 'install --frozen-lockfile --prod=false --config.confirmModulesPurge=false'
run(`${pnpm} ${install} ${filters && `--filter=solvapay... ${filters}`}`, { quiet })
run('node scripts/check-imports.mjs', { quiet })
// Not `pnpm exec`, whose relative PATH entry leads turbo to a pnpm that is not there.
run(`npx --no -- turbo run build --output-logs=errors-only ${filters}`, { quiet })
