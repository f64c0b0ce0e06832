import type { SelectQueryBuilder } from 'kysely'
import type { Tables } from './schema.js'

export interface Page {
  limit: number
  offset: number
}

/** One page of an ordered query, and the number of rows in all. */
export async function readPage<Table extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  { limit, offset }: Page,
): Promise<{ rows: Row[]; total: number } & Page> {
  const rows = await query.limit(limit).offset(offset).execute()
  const count = await query
    .clearSelect()
    .clearOrderBy()
    .select((builder) => builder.fn.countAll<number>().as('total'))
    .$castTo<{ total: number }>()
    .executeTakeFirstOrThrow()
  return { rows, total: count.total, limit, offset }
}
