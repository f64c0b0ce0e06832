import type { Context } from '../context.js'

/**
 * Does a share of what has fallen due, and answers whether it found any. Due work is rows, and any
 * number of processes may run the same chore at once.
 */
export type Chore = (context: Context) => Promise<boolean>

export const ROWS_PER_ROUND = 100
const AT_ONCE = 8

/** Works through rows a few at a time. One that fails holds up no other, and is reported at the end. */
export async function forEachDue<Row>(
  rows: Row[],
  work: (row: Row) => Promise<unknown>,
): Promise<boolean> {
  const queue = rows.values()
  const errors: unknown[] = []
  const workers = Array.from({ length: Math.min(AT_ONCE, rows.length) }, async () => {
    for (const row of queue) await work(row).catch((error) => errors.push(error))
  })
  await Promise.all(workers)
  if (errors.length > 0) throw errors[0]
  return rows.length > 0
}
