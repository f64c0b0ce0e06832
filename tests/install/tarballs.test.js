import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { LIBRARIES } from '../support/exports.js'
import { fromRoot } from '../support/processes.js'
import { expectInitToWork, newUser, PACKAGES, SDK_PACKAGES, tarballOf } from './user.js'

const IMPORT_PATHS = LIBRARIES.flatMap(({ entries }) => entries.map(({ path }) => path))

let user
beforeAll(async () => {
  user = await newUser()
})
afterAll(() => user.leave())

const tool = (name) => fromRoot(`tests/node_modules/.bin/${name}`)

/** Libraries at the versions that the other tests use. */
function asTested(...names) {
  return names.map((name) => {
    const manifest = [`tests/node_modules`, 'examples/next-app/node_modules', 'node_modules']
      .map((folder) => fromRoot(`${folder}/${name}/package.json`))
      .find(existsSync)
    return `${name}@${JSON.parse(readFileSync(manifest)).version}`
  })
}

test.each(PACKAGES)('the tarball of %s has its papers, and passes the linters', async (name) => {
  const tarball = tarballOf(name)
  const isLibrary = LIBRARIES.some((library) => library.name === `@solvapay/${name}`)
  const papers = ['README.md', 'LICENSE', ...(isLibrary ? ['EXPORTS.md'] : [])]
  const files = (await user.run(user.home, 'tar', '-tzf', tarball)).split('\n')
  expect(files).toEqual(expect.arrayContaining(papers.map((paper) => `package/${paper}`)))

  await user.run(user.home, tool('publint'), 'run', tarball, '--strict')
  if (!isLibrary) return
  await user.run(user.home, tool('attw'), tarball, '--profile=esm-only', '--no-definitely-typed')
})

test("the SDK's tarballs bring no native module and no platform", async () => {
  const project = user.emptyProject()
  await user.run(project, 'npm', 'install', ...SDK_PACKAGES.map(tarballOf))

  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json')))
  const installed = Object.keys(packages).map((path) => path.replace('node_modules/', ''))
  const ours = SDK_PACKAGES.map((name) => `@solvapay/${name}`)
  const libraries = ['@cfworker/json-schema', '@noble/hashes', 'jose', 'zod']
  expect(installed.filter(Boolean).sort()).toEqual([...ours, ...libraries].sort())
  expect(Object.values(packages).filter((entry) => entry.hasInstallScript)).toEqual([])
  const files = readdirSync(project, { recursive: true })
  expect(files.filter((file) => /\.(node|gyp)$/.test(file))).toEqual([])
})

test.each([
  { versions: [], error: 'E404' },
  { versions: ['2.0.0', '0.1.1', '0.1.0', '0.1.0-preview.1'], error: 'ETARGET' },
])('a forgotten tarball fails if the registry has $versions', async ({ versions, error }) => {
  const forgetful = await newUser({ versions })
  onTestFinished(forgetful.leave)
  const project = forgetful.emptyProject()
  const install = forgetful.run(project, 'npm', 'install', ...['server', 'mcp-core'].map(tarballOf))

  await expect(install).rejects.toThrow(new RegExp(`${error}.*@solvapay/core@`, 's'))
  expect(new Set(forgetful.requests)).toContain('@solvapay/core')
  expect(forgetful.requests).not.toContain('theirs.tgz')
  expect(readdirSync(project)).toEqual(['package.json'])
})

test("the manual's .npmrc lets the tarballs install, and no name in the scope", async () => {
  const careful = await newUser()
  onTestFinished(careful.leave)
  delete careful.env['npm_config_@solvapay:registry']
  const project = careful.emptyProject()
  const [, npmrc] = /```ini\n(.*?)```/s.exec(readFileSync(fromRoot('docs/installing.md'), 'utf8'))
  writeFileSync(join(project, '.npmrc'), npmrc)
  // Known before npm looks anything up, since this user has no local registry to fall back on.
  expect(await careful.run(project, 'npm', 'config', 'get', '@solvapay:registry')).toMatch(/^file:/)
  const install = (...names) => careful.run(project, 'npm', 'install', ...names.map(tarballOf))

  await expect(install('server', 'mcp-core')).rejects.toThrow()
  await install('server', 'mcp-core', 'core')
  expect(readdirSync(join(project, 'node_modules/@solvapay'))).toEqual([
    'core',
    'mcp-core',
    'server',
  ])
})

describe('with every tarball installed', () => {
  let project
  beforeAll(async () => {
    project = user.emptyProject()
    const peers = asTested('@langchain/core', '@modelcontextprotocol/server', 'next')
    const forNext = asTested('react', 'react-dom', 'typescript', '@types/node', '@types/react')
    await user.installPrecompiled(project, ...PACKAGES.map(tarballOf), ...peers, ...forNext)
  })

  test('solvapay init makes a project that serves a paid tool', async () => {
    await expectInitToWork(user, project)
  })

  test.each([
    ['import', 'charge.mjs', 'await import'],
    ['require', 'charge.cjs', 'require'],
  ])('every path loads by %s, and a function is charged for', async (_, file, load) => {
    const program = `async function main() {
      for (const path of ${JSON.stringify(IMPORT_PATHS)}) ${load}(path)
      const { startPlatform } = ${load}('@solvapay/platform')
      const { createSolvaPay, PaywallError } = ${load}('@solvapay/server')

      const plans = { pln_free: { name: 'Free', price: 0, limit: 1, default: true } }
      const merchant = { name: 'Acme', currency: 'USD' }
      const catalog = { merchant, products: { prd_words: { name: 'Words', plans } } }
      const platform = await startPlatform({ database: '${file}.db', catalog, sandbox: true, port: 0 })
      const payable = createSolvaPay(platform.connection).payable({ product: 'prd_words' })
      const paid = await payable.function(() => 'served')
      const call = () => paid({ auth: { customer_ref: 'ann' } })
      console.log(await call(), await call().catch((error) => error instanceof PaywallError && 'gated'))
      await platform.close()
    }
    main()`
    writeFileSync(join(project, file), program)
    expect(await user.run(project, 'node', file)).toContain('served gated\n')
  })

  test.each([
    ['--module nodenext', ['uses.cts', 'uses.mts']],
    ['--module preserve --skipLibCheck', ['uses.mts']],
  ])('strict types with %s find the one mistake, and no other', async (options, files) => {
    const source = [
      "import { createSolvaPay } from '@solvapay/server'",
      'createSolvaPay().payable({ product: 1 })',
      ...IMPORT_PATHS.map((path, index) => `export * as path${index} from '${path}'`),
    ]
    for (const file of files) writeFileSync(join(project, file), source.join('\n'))

    const flags = `--strict --noEmit --target es2022 --types node ${options}`.split(' ')
    const report = await user
      .run(project, 'node_modules/.bin/tsc', ...flags, ...files)
      .catch(({ message }) => message)
    // Errors in Next.js's own declarations are not ours to mend.
    const errors = report.match(/^(?!node_modules\/next\/).*error TS\d+/gm)
    expect(errors).toEqual(files.map((file) => `${file}(2,28): error TS2322`))
  })

  test('the Next.js example builds', async () => {
    const site = join(project, 'site')
    const filter = (path) => !['node_modules', '.next', '.turbo'].includes(basename(path))
    cpSync(fromRoot('examples/next-app'), site, { recursive: true, filter })
    const output = await user.run(site, join(project, 'node_modules/.bin/next'), 'build')
    expect(output).toContain('/api/words')
  })
})
