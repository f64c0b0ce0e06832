import { readFile } from 'node:fs/promises'
import { Document, LineCounter, parseDocument, type YAMLError } from 'yaml'
import { SetupError } from '../../errors.js'
import { decodeText } from './decode.js'
import { CatalogError } from './problems.js'
import { type Catalog, readTree } from './read.js'
import { Tree } from './tree.js'

export { CatalogError, type CatalogProblem } from './problems.js'
export type { Catalog } from './read.js'

const MAX_FILE_BYTES = 1024 * 1024

/** A catalog file's content as an object. Money is text, as in the file: `'$29'`, `'0.05 USD'`. */
export interface CatalogDocument {
  merchant: { name: string; currency: string; [field: string]: unknown }
  products?: Record<string, Record<string, unknown>> | undefined
}

/** Reads a catalog in YAML or JSON. Throws a {@link CatalogError} if it has mistakes. */
export async function readCatalog(path: string): Promise<Catalog> {
  const bytes = await readFile(path).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'ENOENT' ? 'there is no such file' : cause.message
    throw new SetupError('catalog_unreadable', `Cannot read the catalog ${path}: ${reason}.`, cause)
  })
  if (bytes.length > MAX_FILE_BYTES) {
    throw new SetupError('catalog_unreadable', `The catalog ${path} is larger than 1 MiB.`)
  }
  const text = decodeText(bytes)
  if (typeof text !== 'string') throw new CatalogError(path, [text])

  const lines = new LineCounter()
  // JSON is YAML too. Repeated keys are found by the tree, which can name them.
  const document = parseDocument(text, {
    lineCounter: lines,
    uniqueKeys: false,
    prettyErrors: false,
  })
  // Only the first syntax error is reported: the rest are mostly its echoes.
  const [error] = [...document.errors, ...document.warnings]
  if (error) {
    const { line } = lines.linePos(error.pos[0])
    throw new CatalogError(path, [
      { line, path: '', message: explain(error, text.split('\n')[line - 1]) },
    ])
  }
  return understand(path, new Tree(document, { text, lines }))
}

/** The parser's own words, except where they would not tell a person what to change. */
function explain(error: YAMLError, lineText = ''): string {
  if (/^\s*```/.test(lineText)) return 'This is a Markdown code fence. Remove it, and its pair.'
  if (/^\s*\/[/*]/.test(lineText)) return 'A comment starts with #.'
  if (error.code === 'MULTILINE_IMPLICIT_KEY') {
    return 'Expected "name: value", with a space after the colon.'
  }
  return `${error.message}.`
}

export function catalogFromObject(catalog: CatalogDocument): Catalog {
  const document = new Document(catalog, { aliasDuplicateObjects: false })
  return understand('The catalog', new Tree(document))
}

function understand(source: string, tree: Tree): Catalog {
  const catalog = readTree(tree)
  if (!catalog) throw new CatalogError(source, tree.problems)
  return catalog
}
