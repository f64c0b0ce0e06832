import { distance } from 'fastest-levenshtein'
import { type Precision, readTypedAmount } from '../../money/typed-amount.js'
import type { Field, Tree } from './tree.js'

/** Turns what was typed into the API's value. On a mistake it reports it, and gives undefined. */
export type Reader = (field: Field, tree: Tree) => unknown

type Mistake = { problem: string }

function scalar(read: (text: string) => string | number | boolean | Mistake): Reader {
  return (field, tree) => {
    const value =
      field.text === undefined ? { problem: 'Expected a single value.' } : read(field.text)
    if (typeof value !== 'object') return value
    tree.report(field, value.problem)
    return undefined
  }
}

export const text = scalar((typed) => typed)

/** Values that have no spaces in them: as a list, or on one line with commas or spaces between them. */
export const wordList: Reader = (field, tree) => {
  const items = tree.items(field)
  if (!items.includes(undefined)) return items.flatMap((item) => item?.split(/,?\s+|,(?=http)/i))
  tree.report(field, 'Expected a list of single values, each on a line that starts with "- ".')
  return undefined
}

export const freeForm: Reader = (field, tree) => tree.plainValue(field) ?? []

export const flag = scalar((typed) => {
  if (/^(true|yes|on)$/i.test(typed)) return true
  if (/^(false|no|off)$/i.test(typed)) return false
  return { problem: `"${typed}" must be true or false.` }
})

/** Names with true or false, or a list of those that are true. */
export const flags: Reader = (field, tree) => {
  const listed = tree.items(field)
  if (listed.length > 0 && !listed.includes(undefined)) {
    return Object.fromEntries(
      listed.flatMap((item) => item?.split(/[\s,]+/) ?? []).map((name) => [name, true]),
    )
  }
  return Object.fromEntries(
    [...tree.children(field)].map(([name, child]) => [name, flag(child, tree)]),
  )
}

export const count = scalar((typed) => {
  // A count is whole, so a separator before three digits can only mark thousands.
  if (/^(\d+|[1-9]\d{0,2}([,_'’\s]\d{3})+)$/u.test(typed)) return Number(typed.replace(/\D/g, ''))
  if (/^\d+\.0{1,2}$/.test(typed)) return Number(typed)
  return { problem: `"${typed}" must be a whole number, such as 1000.` }
})

export const currency = scalar((typed) => {
  const code = typed.normalize('NFKC').toUpperCase()
  if (Intl.supportedValuesOf('currency').includes(code)) return code
  return { problem: `"${typed}" is not a currency code, such as USD or EUR.` }
})

export function oneOf(options: readonly string[], synonyms: Record<string, string> = {}): Reader {
  return scalar((typed) => {
    const meant = new Map(Object.entries(synonyms)).get(simplify(typed)) ?? typed
    const match = options.find((option) => simplify(option) === simplify(meant))
    return match ?? { problem: `"${typed}" must be one of ${options.join(', ')}.` }
  })
}

export function money(currencyCode: string, precision: Precision): Reader {
  return scalar((typed) => {
    const reading = readTypedAmount(typed, currencyCode, precision)
    return 'amount' in reading ? reading.amount : reading
  })
}

function simplify(word: string): string {
  return word.toLowerCase().replace(/[\s_\p{Dash}]/gu, '')
}

/** The known word that was probably meant. */
export function closest(typed: string, known: string[]): string | undefined {
  const ranked = known
    .map((word) => ({ word, edits: distance(simplify(typed), simplify(word)) }))
    .sort((a, b) => a.edits - b.edits)
  return ranked[0] && ranked[0].edits <= 2 ? ranked[0].word : undefined
}
