import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fromRoot, startProgram } from '../support/processes.js'

const readJson = (path) => JSON.parse(readFileSync(fromRoot(path)))
const root = readJson('package.json')
const packages = readdirSync(fromRoot('packages')).map((name) =>
  readJson(`packages/${name}/package.json`),
)
const isOurs = (name) => name.startsWith('@solvapay/')

test("the root has exactly the packages' libraries, which a git install takes from it", () => {
  const asSpecs = ({ dependencies }) =>
    Object.entries(dependencies).map(([name, range]) => `${name}@${range}`)
  const libraries = new Set(packages.flatMap(asSpecs).filter((spec) => !isOurs(spec)))
  expect(asSpecs(root).sort()).toEqual([...libraries].sort())
  expect(Object.keys(root.devDependencies).filter(isOurs)).toEqual([])
})

test('siblings are pinned at a version that the public scope does not have, now and after a release', () => {
  for (const { name, version, private: isPrivate, engines, dependencies } of packages) {
    expect(version, name).toMatch(/-self\.\d+$/)
    expect([isPrivate, engines], name).toEqual([true, root.engines])
    for (const sibling of Object.keys(dependencies).filter(isOurs)) {
      expect(dependencies[sibling], name).toBe('workspace:*')
    }
  }
  expect(readJson('.changeset/pre.json')).toMatchObject({ mode: 'pre', tag: 'self' })
})

const OUR_NAME = String.raw`(npm:)?(@solvapay/|solvapay(?![\w./-]))`
const FLAGS = String.raw`(\s+-\S*)*`
const FETCHES = [
  String.raw`\bnpx(?!\s+--no\s)${FLAGS}\s+${OUR_NAME}`,
  String.raw`\b(bunx|dlx|npm exec)${FLAGS}\s+${OUR_NAME}`,
  String.raw`\b(npm|pnpm|yarn|bun|deno) (install|i|add)( +[\w@./*^=-]+)* +${OUR_NAME}`,
  'npm:@?solvapay',
].map((pattern) => new RegExp(pattern))
const fetchesOurName = (line) => FETCHES.some((pattern) => pattern.test(line))

test('no instruction anywhere would fetch our names from a registry', async () => {
  const unsafe = ['npx NAME dev', 'npx -y @NAME/cli', 'npm i zod @NAME/mcp', 'pnpm dlx NAME']
  for (const line of unsafe) expect(line.replace('NAME', 'solvapay')).toSatisfy(fetchesOurName)

  const args = ['grep', '--no-index', '--exclude-standard', '-I', '--line-number', 'solvapay']
  const { code, stdout } = await startProgram('git', args, { cwd: fromRoot('.') }).finished
  expect(code).toBe(0)
  const lines = stdout.split('\n').filter((line) => !line.startsWith('tests/once/packaging.'))
  expect(lines.filter(fetchesOurName)).toEqual([])
})
