// Makes this repository installable with `npm install git+…`: npm runs it in a temporary clone, and
// then keeps the `files` of package.json. The packages are unpacked side by side under
// dist/node_modules, where they find each other. Their libraries are the root's `dependencies`.
// Depending on them by `file:` instead would crash npm when the install is repeated.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './workspace.mjs'

// Any install in an ordinary checkout runs `prepare` too. npm sets this only in its temporary clone.
const isGitInstall = '_PACOTE_NO_PREPARE_' in process.env
if (!isGitInstall) process.exit(0)

// Nothing opens a database in this clone, so SQLite need not be compiled.
run('node scripts/pack.mjs', { env: { npm_config_ignore_scripts: 'true' } })

for (const folder of readdirSync(join(root, 'packages'))) {
  const manifest = join(root, 'packages', folder, 'package.json')
  const { name, version } = JSON.parse(readFileSync(manifest, 'utf8'))
  const target = `dist/node_modules/${name}`
  mkdirSync(join(root, target), { recursive: true })
  run(`tar -xzf release/solvapay-${folder}-${version}.tgz -C ${target} --strip-components=1`)
}
