import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseJson } from '@solvapay/core/client'
import { CATALOG } from '../catalog.js'
import { Child } from './child.js'

const CLI = new URL('../../packages/cli/bin.js', import.meta.url)
const NAMES = ['platform-1', 'platform-2']

/** Sandbox platforms that share one database. */
export async function startPlatforms({ folder }, database, scope) {
  const catalog = join(folder, 'solvapay.json')
  writeFileSync(catalog, JSON.stringify(CATALOG))
  const args = ['dev', '--config', catalog, '--db', database, '--port', '0', '--json']
  args.push('--log-level', 'error')
  const children = NAMES.map((name) => new Child({ name, folder, path: CLI, args }, scope))
  await Promise.all(children.map(({ ready }) => ready))

  return {
    children,
    secretKey: children[0].announcement.secretKey,
    /** The addresses of those that are up. */
    urls: () => children.flatMap(({ announcement }) => announcement?.url ?? []),
    loggedErrors: () => children.flatMap(({ logFile }) => recordsIn(logFile)).map(toError),
  }
}

/** A sandbox also prints its mail there, and a kill may cut a line short. */
function recordsIn(logFile) {
  const lines = readFileSync(logFile, 'utf8').split('\n')
  return lines.flatMap((line) => (line.startsWith('{') && parseJson(line)) || [])
}

/** A record has its cause under `err`, or in fields of its own, or has none. */
function toError({ err, holdId, msg, ...fields }) {
  const { code, message = msg } = err ?? fields
  return { code, message, holdId }
}
