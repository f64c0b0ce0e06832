// Builds every package, and writes its tarball into an empty release/.
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root, run } from './workspace.mjs'

const release = join(root, 'release')

run('node scripts/setup.mjs --quiet "@solvapay/*"')
rmSync(release, { recursive: true, force: true })
// pnpm adds the LICENSE, and turns each `workspace:*` into the sibling's exact version.
run(`${pnpm} "--filter=@solvapay/*" pack --pack-destination "${release}"`, { quiet: true })

for (const tarball of readdirSync(release)) console.log(`release/${tarball}`)
console.log('\nSee docs/installing.md for how to install them.')
