import { type Document, isAlias, isMap, isScalar, isSeq, type LineCounter, type Pair } from 'yaml'
import type { CatalogProblem } from './problems.js'

/** A value in the catalog, and where it stands. */
export interface Field {
  key: string
  path: string[]
  line: number | undefined
  node: unknown
  /** A scalar as it was typed, before YAML made `1.10` a number. Undefined for anything else. */
  text: string | undefined
}

/** Walks a parsed catalog, and collects its mistakes. */
export class Tree {
  readonly problems: CatalogProblem[] = []
  readonly #document: Document
  readonly #source: { text: string; lines: LineCounter } | undefined

  constructor(document: Document, source?: { text: string; lines: LineCounter }) {
    this.#document = document
    this.#source = source
  }

  get root(): Field {
    const line = this.#source && 1
    return { key: '', path: [], line, node: this.#document.contents, text: undefined }
  }

  report({ line, path }: Pick<Field, 'line' | 'path'>, message: string): void {
    this.problems.push({ line, path: path.join('.'), message })
  }

  isEmpty({ node }: Field): boolean {
    return node === null || node === undefined || (isScalar(node) && node.value == null)
  }

  /** The value as YAML types it, for the merchant's own data. */
  plainValue(field: Field): unknown {
    if (!isMap(field.node)) return field.text
    try {
      return field.node.toJS(this.#document)
    } catch (error) {
      this.report(field, (error as Error).message)
      return undefined
    }
  }

  /** A list's items as they were typed. One that is not a scalar is undefined, and a lone value is a list of one. */
  items({ node, text }: Field): (string | undefined)[] {
    if (!isSeq(node)) return [text]
    return node.items.map((item) => typedText(isAlias(item) ? item.resolve(this.#document) : item))
  }

  /** The fields of a mapping, by key. A key that stands twice is a mistake. */
  children(parent: Field, merging: unknown[] = []): Map<string, Field> {
    const fields = new Map<string, Field>()
    if (this.isEmpty(parent)) return fields
    if (!isMap(parent.node) || merging.includes(parent.node)) {
      this.report(parent, 'Expected names with their values here, as in "name: value".')
      return fields
    }

    const merged: Field[] = []
    let previous: Field | undefined
    for (const pair of parent.node.items) {
      const field = this.#field(parent, pair)
      if (previous?.text !== undefined && this.#continuesNumber(pair)) {
        previous.text += `,${field.key}`
        continue
      }
      if (field.key === '<<') {
        merged.push(
          ...this.children({ ...field, path: parent.path }, [...merging, parent.node]).values(),
        )
      } else if (fields.has(field.key)) {
        this.report(field, `"${field.key}" is given twice.`)
      } else {
        fields.set(field.key, field)
      }
      previous = field
    }
    for (const field of merged) if (!fields.has(field.key)) fields.set(field.key, field)
    return fields
  }

  #field(parent: Field, pair: Pair): Field {
    const key = typedText(pair.key) ?? ''
    const node = isAlias(pair.value) ? pair.value.resolve(this.#document) : pair.value
    const offset = startOf(pair.key)
    const line = offset === undefined ? parent.line : this.#source?.lines.linePos(offset).line
    const field = { key, path: [...parent.path, key], line, node, text: typedText(node) }
    if (isAlias(pair.value) && !node) {
      this.report(field, `There is no anchor &${pair.value.source}.`)
    }
    return field
  }

  /** Between braces a comma ends a value, so YAML reads `{ price: 29,00 EUR }` as two fields. */
  #continuesNumber(pair: Pair): boolean {
    const start = startOf(pair.key)
    if (pair.value !== null || start === undefined) return false
    return /^\d,\d$/.test(this.#source?.text.slice(start - 2, start + 1) ?? '')
  }
}

function startOf(node: unknown): number | undefined {
  return isScalar(node) ? node.range?.[0] : undefined
}

function typedText(node: unknown): string | undefined {
  if (!isScalar(node) || node.value == null) return undefined
  const text = typeof node.value === 'string' ? node.value : (node.source ?? String(node.value))
  return text.trim()
}
