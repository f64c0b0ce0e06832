import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { fromRoot, runNode } from './processes.js'

/** A folder from which this workspace's packages resolve, removed when the test ends. */
export function scratchFolder() {
  mkdirSync(fromRoot('tests/.scratch'), { recursive: true })
  const folder = mkdtempSync(join(fromRoot('tests/.scratch'), 'run-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Type-checks programs strictly, as a user's project would, and gives the folder of their JavaScript. */
export async function compile(files) {
  const outDir = scratchFolder()
  const flags =
    '--ignoreConfig --strict --skipLibCheck --module nodenext --target es2022 --types node'
  const tsc = fromRoot('node_modules/typescript/bin/tsc')
  const args = [tsc, ...flags.split(' '), '--outDir', outDir, ...files]
  expect(await runNode(args, { cwd: fromRoot('.') })).toMatchObject({ code: 0, stdout: '' })
  return outDir
}
