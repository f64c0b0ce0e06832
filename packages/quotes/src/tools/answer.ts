import { currencyDecimals } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import type { ToolResult } from '@solvapay/mcp-core'
import { asSent } from '@solvapay/mcp-core/internal'

export type Fields = Record<string, unknown>

/** What to do next, and the facts. Both are in the text and in the data, as some hosts show only one. */
export function answer(message: string, fields: Fields): ToolResult {
  const facts = asSent(fields) as Fields
  return {
    content: [{ type: 'text', text: `${message}\n\n${linesOf(facts).join('\n')}` }],
    structuredContent: { ...facts, message },
  }
}

export function refusal(code: string, message: string, fields?: Fields): ToolResult {
  return { ...answer(message, { error: code, ...fields }), isError: true }
}

/** A sum in major units, under a name that ends in its currency: `{ limit_eur: 500 }`. */
export function sum(name: string, minorUnits: number, currency: string): Fields {
  return { [`${name}_${currency.toLowerCase()}`]: minorUnits / 10 ** currencyDecimals(currency) }
}

function linesOf(fields: object, prefix = ''): string[] {
  return Object.entries(fields).flatMap(([name, value]) =>
    isRecord(value) || Array.isArray(value)
      ? linesOf(value, `${prefix}${name}.`)
      : [`${prefix}${name}: ${value}`],
  )
}
