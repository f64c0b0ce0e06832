import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'
import { fromRoot } from './processes.js'

/** Each package that can be imported, with the files behind its import paths. */
export const LIBRARIES = readdirSync(fromRoot('packages')).flatMap((folder) => {
  const inFolder = (path) => fromRoot(`packages/${folder}/${path}`)
  const { name, exports = {} } = JSON.parse(readFileSync(inFolder('package.json')))
  const entries = Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => ({
      path: name + subpath.slice(1),
      types: inFolder(target.types),
      code: inFolder(target.default),
    }))
  return entries.length > 0 ? [{ name, page: inFolder('EXPORTS.md'), entries }] : []
})

const program = ts.createProgram(
  LIBRARIES.flatMap(({ entries }) => entries.map(({ types }) => types)),
  { module: ts.ModuleKind.NodeNext, skipLibCheck: true },
)
const checker = program.getTypeChecker()

function kindOf({ flags }) {
  if (flags & ts.SymbolFlags.Class) return 'class'
  if (flags & ts.SymbolFlags.Function) return 'function'
  return flags & ts.SymbolFlags.Value ? 'value' : 'type'
}

function firstSentenceOf(symbol) {
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker))
  return comment.replace(/\s+/g, ' ').split(/(?<=\.) (?=[A-Z`])/)[0]
}

/** What a declaration file exports, types included. */
export function exportsOf(file) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file))
  return checker
    .getExportsOfModule(module)
    .map((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      return { name: exported.name, kind: kindOf(symbol), summary: firstSentenceOf(symbol) }
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
}
