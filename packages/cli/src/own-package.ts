import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The folder of the package that is running. */
export const CLI_FOLDER = realpathSync(fileURLToPath(new URL('..', import.meta.url)))

interface Manifest {
  name: string
  version: string
  dependencies: Record<string, string>
}

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(join(CLI_FOLDER, 'package.json'), 'utf8'))
}
