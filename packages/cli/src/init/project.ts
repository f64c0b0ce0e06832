import { lstatSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { SolvaPayError } from '@solvapay/core'
import { CLI_FOLDER } from '../own-package.js'
import { installedPackages } from './installation.js'

/** The templates of dotfiles have no dot, since npm leaves such files out of a tarball. */
const TEMPLATE_FILES = ['solvapay.yaml', 'server.js', 'README.md', '.gitignore', '.npmrc']

/**
 * Writes a project that starts with no install, and gives the names of its files. If anything is in
 * the way, nothing is written.
 */
export function createProject(folder: string): string[] {
  const packages = installedPackages()
  const files = new Map(TEMPLATE_FILES.map((name) => [name, template(name)]))
  files.set('package.json', manifest(packages))
  const links = new Map([...packages].map(([name, path]) => [join('node_modules', name), path]))
  links.set(join('node_modules', '.bin', 'solvapay'), join(CLI_FOLDER, 'bin.js'))

  try {
    requireUnused(folder, [...files.keys(), ...links.keys()])
    for (const [name, target] of links) {
      const path = join(folder, name)
      mkdirSync(dirname(path), { recursive: true })
      symlinkSync(target, path)
    }
    for (const [name, text] of files) writeFileSync(join(folder, name), text, { flag: 'wx' })
  } catch (cause) {
    if (cause instanceof SolvaPayError) throw cause
    const { code, message } = cause as NodeJS.ErrnoException
    const reason = code === 'ENOTDIR' ? 'it is not a folder' : message
    throw new SolvaPayError(`Cannot write a project in ${folder}: ${reason}.`, { cause })
  }
  return [...files.keys()]
}

function template(name: string): string {
  return readFileSync(join(CLI_FOLDER, 'template', name.replace(/^\./, '')), 'utf8')
}

/** Every dependency is a path, so that no install asks a registry for a name that is not ours there. */
function manifest(packages: Map<string, string>): string {
  const dependencies = [...packages].map(([name, path]) => [name, `file:${path}`])
  const fields = {
    name: 'paid-mcp-server',
    private: true,
    type: 'module',
    scripts: { start: 'solvapay dev -- node server.js' },
    dependencies: Object.fromEntries(dependencies),
  }
  return `${JSON.stringify(fields, null, 2)}\n`
}

function requireUnused(folder: string, names: string[]): void {
  const taken = names.filter((name) => lstatSync(join(folder, name), { throwIfNoEntry: false }))
  if (taken.length === 0) return
  throw new SolvaPayError(
    `Nothing was written, because ${folder} already has ${taken.join(', ')}. Name a new folder.`,
  )
}
