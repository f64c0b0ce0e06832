import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../support/database.js'
import { fromRoot, runNode } from '../support/processes.js'

function check(name, files, dependencies = {}) {
  const packages = tempFolder()
  mkdirSync(join(packages, name, 'src'), { recursive: true })
  writeFileSync(join(packages, name, 'package.json'), JSON.stringify({ dependencies }))
  for (const [file, source] of Object.entries(files))
    writeFileSync(join(packages, name, 'src', file), source)
  return runNode([fromRoot('scripts/check-imports.mjs'), packages])
}

test.each([
  ['server', '@solvapay/platform', 'rows above'],
  ['licenses', '@solvapay/gateway', 'rows above'],
  ['server', '@modelcontextprotocol/sdk/types.js', 'only mcp'],
  ['core', 'node:fs', 'without Node'],
  ['core', '../../platform/src/index.js', 'outside the package'],
])('the build fails if %s imports %s', async (name, specifier, reason) => {
  const declared = { [specifier.split('/', 2).join('/')]: '*' }
  const result = await check(
    name,
    { 'a.ts': `export const load = () => import('${specifier}')` },
    declared,
  )
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(reason) })
})

test('the build fails on a cycle, even of types', async () => {
  const files = { 'a.ts': "import type { B } from './b.js'", 'b.ts': "export * from './a.js'" }
  expect(await check('core', files)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('import cycle'),
  })
})

test('an import from a row above passes, if it is declared', async () => {
  const files = { 'a.ts': "import '@solvapay/core/wire'" }
  expect((await check('server', files, { '@solvapay/core': '*' })).code).toBe(0)
  expect((await check('server', files)).stderr).toContain('not a dependency')
})
