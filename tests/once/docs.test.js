import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readCatalog } from '@solvapay/platform'
import { expect, test } from 'vitest'
import { compile, scratchFolder } from '../support/compile.js'
import { CLI, fromRoot, runNode, startDev, variablesFor } from '../support/processes.js'
import { apiOf } from '../support/sandbox.js'

const PAGES = [
  'README.md',
  ...readdirSync(fromRoot('docs')).map((name) => `docs/${name}`),
  ...readdirSync(fromRoot('packages')).map((name) => `packages/${name}/README.md`),
].filter((name) => name.endsWith('.md'))
const read = (page) => readFileSync(fromRoot(page), 'utf8')

/** Writes the pages' code blocks of one language into a folder, and gives their paths. */
function saveBlocks(folder, pages, language) {
  const blocks = pages.flatMap((page) => [
    ...read(page).matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```/gm),
  ])
  const paths = blocks
    .filter((block) => block[1] === language)
    .map(([, , name, code], index) => {
      const path = join(folder, name || `block-${index}.${language}`)
      writeFileSync(path, code)
      return path
    })
  expect(paths.length).toBeGreaterThan(0)
  return paths
}

test('the TypeScript in the docs type-checks strictly', async () => {
  await compile(saveBlocks(scratchFolder(), PAGES, 'ts'))
})

test('the catalogs in the docs are understood', async () => {
  for (const path of saveBlocks(scratchFolder(), PAGES, 'yaml')) {
    expect(Object.keys((await readCatalog(path)).products)).not.toEqual([])
  }
})

test('the quickstart does what it says', async () => {
  const cwd = scratchFolder()
  const [catalog] = saveBlocks(cwd, ['docs/quickstart.md'], 'yaml')
  saveBlocks(cwd, ['docs/quickstart.md'], 'js')
  const dev = await startDev(['--config', catalog], { cwd })
  const runClient = async () =>
    (await runNode(['client.js'], { cwd, env: variablesFor(dev) })).stdout

  const firstRun = await runClient()
  expect(firstRun).toMatch(/^({"words":4}\n){2}This call needs/)
  const order = { checkoutUrl: firstRun.match(/http\S+/)[0], planRef: 'pln_metered', amount: 500 }
  await apiOf(dev).ok('POST', '/v1/sandbox/pay', order)

  expect(await runClient()).toBe('{"words":4}\n'.repeat(3))
  expect((await runNode([CLI, 'audit'], { cwd })).stdout).toContain('The books agree.')
})

test("billing's walk through a sandbox refunds a renewal", async () => {
  const cwd = scratchFolder()
  saveBlocks(cwd, ['docs/billing.md'], 'js')
  const catalog = fromRoot('packages/cli/template/solvapay.yaml')
  const walk = [CLI, 'dev', '--port', '0', '--config', catalog, '--', process.execPath, 'walk.js']
  expect(await runNode(walk, { cwd })).toMatchObject({ code: 0, stdout: 'renewal succeeded\n' })
})

test('every link between the docs leads to a page and a heading', () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  for (const page of PAGES) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(fromRoot(page)), file) : fromRoot(page)
      expect(existsSync(target), `${page} ${link}`).toBe(true)
      if (anchor) expect(anchorsOf(target), `${page} ${link}`).toContain(anchor)
    }
  }
})
