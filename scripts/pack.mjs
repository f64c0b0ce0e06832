// Builds every package, and writes its tarball into an empty release/.
import { copyFileSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pnpm, root, run } from './workspace.mjs'

const release = join(root, 'release')

run('node scripts/setup.mjs --quiet "@solvapay/*"')
rmSync(release, { recursive: true, force: true })
// pnpm would add it, but not to a package that has any file with "license" in its name.
for (const folder of readdirSync(join(root, 'packages'))) {
  copyFileSync(join(root, 'LICENSE'), join(root, 'packages', folder, 'LICENSE'))
}
// pnpm turns each `workspace:*` into the sibling's exact version.
run(`${pnpm} "--filter=@solvapay/*" pack --pack-destination "${release}"`, { quiet: true })

for (const tarball of readdirSync(release)) console.log(`release/${tarball}`)
console.log('\nSee docs/installing.md for how to install them.')
