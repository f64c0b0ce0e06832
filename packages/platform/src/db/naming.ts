import type { KyselyPlugin, UnknownRow } from 'kysely'

// The code says `customerRef`, and the database `customer_ref`. Kysely's CamelCasePlugin does the
// same, but copies every query's whole tree to do it, which doubles the cost of a paid call's SQL.

function remembered(convert: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>()
  return (name) => {
    let converted = known.get(name)
    if (converted === undefined) {
      converted = convert(name)
      known.set(name, converted)
    }
    return converted
  }
}

export const snakeCase = remembered((name) => name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`))

const camelCase = remembered((name) => name.replace(/_([a-z])/g, (_, c: string) => c.toUpperCase()))

/** Turns rows of values into objects, given the names of their columns. */
export function rowsAsObjects<Row>(columns: string[], rows: unknown[][]): Row[] {
  const keys = columns.map(camelCase)
  return rows.map((values) => {
    const row: UnknownRow = {}
    keys.forEach((key, index) => {
      row[key] = values[index]
    })
    return row as Row
  })
}

export function withCamelCase<Row>(rows: object[]): Row[] {
  return rowsAsObjects(Object.keys(rows[0] ?? {}), rows.map(Object.values))
}

/** For a driver that makes its own objects. */
export const camelCaseRows: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  transformResult: async ({ result }) => ({ ...result, rows: withCamelCase(result.rows) }),
}
