import { sql, type UpdateQueryBuilder, type UpdateResult } from 'kysely'
import type { Db, Tables } from '../db/schema.js'

type Update<Table extends keyof Tables> = UpdateQueryBuilder<Tables, Table, Table, UpdateResult>

/**
 * The update that takes due work, by moving its timer from `now` or before to `until`. Of those who
 * try at once, only one finds it still due. If that one dies, the work falls due again by itself.
 * The caller adds which row it wants.
 */
export function claim<Table extends keyof Tables>(
  db: Db,
  table: Table,
  timer: keyof Tables[Table] & string,
  { now, until }: { now: number; until: number },
): Update<Table> {
  // Kysely cannot work out the columns of a table that is not yet known.
  const update = db.updateTable(table) as unknown as Update<keyof Tables>
  const claiming = update.set({ [timer]: until }).where(sql.ref(timer), '<=', now)
  return claiming as unknown as Update<Table>
}
