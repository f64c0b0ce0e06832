// Fails if a package imports against the layering in docs/architecture.md, or if files form a cycle.
// Usage: node scripts/check-imports.mjs [packages folder]
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

/** A package may import only from the rows above its own. */
const ROWS = [
  ['core'],
  ['mcp-core'],
  ['server'],
  ['mcp-fetch'],
  ['mcp-express'],
  ['mcp'],
  ['next'],
  ['licenses', 'gateway', 'quotes'],
  ['platform'],
  ['cli'],
]
const MAY_USE_NODE = ['mcp-express', 'mcp', 'platform', 'cli']

const packagesDir = resolve(
  process.argv[2] ?? fileURLToPath(new URL('../packages', import.meta.url)),
)
const rowOf = (name) => ROWS.findIndex((row) => row.includes(name))
const shown = (file) => relative(packagesDir, file)

function sourceFiles(dir) {
  return readdirSync(dir, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(dir, file))
}

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'), true, true)
  return importedFiles.map(({ fileName }) => fileName)
}

function resolveRelative(file, specifier) {
  const stem = resolve(dirname(file), specifier).replace(/\.js$/, '')
  return existsSync(`${stem}.tsx`) ? `${stem}.tsx` : `${stem}.ts`
}

/** Why package `name` may not import `specifier`, or undefined if it may. */
function objection(name, manifest, specifier) {
  if (isBuiltin(specifier)) {
    return MAY_USE_NODE.includes(name) ? undefined : 'this package must run without Node'
  }
  const [first, second] = specifier.split('/')
  if (first === '@solvapay' && !(rowOf(second) >= 0 && rowOf(second) < rowOf(name))) {
    return 'a package imports only from the rows above its own'
  }
  if (first === '@modelcontextprotocol' && name !== 'mcp') {
    return 'only mcp imports the MCP SDK'
  }
  const dependency = first.startsWith('@') ? `${first}/${second}` : first
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies }
  return dependency in declared ? undefined : 'it is not a dependency in package.json'
}

function findCycles(graph) {
  const cycles = []
  const finished = new Set()
  function visit(file, path) {
    if (path.includes(file)) {
      cycles.push([...path.slice(path.indexOf(file)), file])
    } else if (!finished.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file])
      finished.add(file)
    }
  }
  for (const file of graph.keys()) visit(file, [])
  return cycles
}

function checkPackage(name) {
  if (rowOf(name) < 0) return [`${name} has no row in the layering`]
  const sourceDir = join(packagesDir, name, 'src')
  const manifest = JSON.parse(readFileSync(join(packagesDir, name, 'package.json'), 'utf8'))
  const problems = []
  const graph = new Map()

  for (const file of sourceFiles(sourceDir)) {
    graph.set(file, [])
    for (const specifier of importsOf(file)) {
      let reason
      if (specifier.startsWith('.')) {
        const target = resolveRelative(file, specifier)
        graph.get(file).push(target)
        if (!target.startsWith(sourceDir + sep)) reason = 'it reaches outside the package'
      } else {
        reason = objection(name, manifest, specifier)
      }
      if (reason) problems.push(`${shown(file)} may not import ${specifier}: ${reason}`)
    }
  }
  const cycles = findCycles(graph).map((cycle) => `import cycle: ${cycle.map(shown).join(' -> ')}`)
  return [...problems, ...cycles]
}

const problems = readdirSync(packagesDir, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap((entry) => checkPackage(entry.name))
for (const problem of problems) console.error(problem)
process.exitCode = problems.length > 0 ? 1 : 0
