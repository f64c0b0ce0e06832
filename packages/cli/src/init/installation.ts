import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SolvaPayError } from '@solvapay/core'

/** The folder of the package that is running. */
export const CLI_FOLDER = realpathSync(fileURLToPath(new URL('../..', import.meta.url)))

/** What the template needs besides our own packages. This package depends on them for its sake. */
const LIBRARIES = ['@modelcontextprotocol/sdk', 'express', 'zod']

/** The packages that a new project links to, each with the folder of the copy that this command uses. */
export function installedPackages(): Map<string, string> {
  const manifest: { name: string; dependencies: Record<string, string> } = JSON.parse(
    readFileSync(join(CLI_FOLDER, 'package.json'), 'utf8'),
  )
  const ours = Object.keys(manifest.dependencies).filter((name) => name.startsWith('@solvapay/'))
  const names = [manifest.name, ...ours, ...LIBRARIES].sort()
  return new Map(names.map((name) => [name, name === manifest.name ? CLI_FOLDER : folderOf(name)]))
}

/** Looks where Node does. `resolve` itself cannot name a folder, since `exports` hides it. */
function folderOf(name: string): string {
  const places = createRequire(import.meta.url).resolve.paths(name) ?? []
  const folder = places
    .map((place) => join(place, name))
    .find((candidate) => existsSync(join(candidate, 'package.json')))
  if (folder) return realpathSync(folder)
  throw new SolvaPayError(`This installation lacks ${name}, which a new project needs.`)
}
