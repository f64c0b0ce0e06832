import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { SolvaPayError } from '@solvapay/core'
import { CLI_FOLDER, readManifest } from '../own-package.js'

/** What the template needs besides our own packages. This package depends on them for its sake. */
const LIBRARIES = ['@modelcontextprotocol/sdk', 'express', 'zod']

/**
 * Linked too, if they were installed beside this package. `next` is not among them: through a link, it
 * would not find the project's own Next.js.
 */
const SIBLINGS = ['gateway', 'licenses', 'mcp-core', 'mcp-express', 'mcp-fetch', 'quotes']

/** The packages that a new project links to, each with the folder of the copy that this command uses. */
export function installedPackages(): Map<string, string> {
  const manifest = readManifest()
  const ours = Object.keys(manifest.dependencies).filter((name) => name.startsWith('@solvapay/'))
  const packages = new Map([[manifest.name, CLI_FOLDER]])
  for (const name of [...ours, ...LIBRARIES]) packages.set(name, folderOf(name))
  for (const sibling of SIBLINGS) {
    const folder = join(CLI_FOLDER, '..', sibling)
    if (isPackage(folder)) packages.set(`@solvapay/${sibling}`, realpathSync(folder))
  }
  return new Map([...packages].sort(([a], [b]) => a.localeCompare(b, 'en')))
}

function isPackage(folder: string): boolean {
  return existsSync(join(folder, 'package.json'))
}

/** Looks where Node does. `resolve` itself cannot name a folder, since `exports` hides it. */
function folderOf(name: string): string {
  const places = createRequire(import.meta.url).resolve.paths(name) ?? []
  const folder = places.map((place) => join(place, name)).find(isPackage)
  if (folder) return realpathSync(folder)
  throw new SolvaPayError(`This installation lacks ${name}, which a new project needs.`)
}
