import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { advancePayment } from '../payments/advance.js'
import { DAY, toIso } from '../time.js'
import { type Chore, forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { BILLING_CHORES, RETENTION_CHORES } from '../timed-work/schedule.js'

const MAX_JUMP = 20 * 365 * DAY

/** Records where the clock is to go. Naming the same time again is no step back, though it has ticked since. */
export async function acceptTarget({ db, clock }: Context, target: number): Promise<void> {
  const { clockTarget } = await db
    .selectFrom('platform')
    .select('clockTarget')
    .executeTakeFirstOrThrow()
  const now = clock.now()
  if (target < now && target !== clockTarget) {
    throw new RequestError(
      400,
      'clock_forward_only',
      `The clock only moves forward, and it is ${toIso(now)}.`,
    )
  }
  if (target > now + MAX_JUMP) {
    throw new RequestError(
      400,
      'clock_jump_too_long',
      'The clock moves at most 20 years at a time.',
    )
  }
  await db.updateTable('platform').set({ clockTarget: target }).execute()
}

/** Stops at each moment when something falls due, so that a jump ends as the real wait would have. */
export async function runClockTo(context: Context, target: number): Promise<void> {
  for (;;) {
    await finishDueWork(context)
    const next = Math.min(target, await nextDueTime(context))
    await context.clock.advanceTo(context.db, next)
    if (next === target) break
  }
  await finishDueWork(context)
  await finishChores(context, RETENTION_CHORES)
}

function finishDueWork(context: Context): Promise<void> {
  return finishChores(context, [...BILLING_CHORES, finishCardCharges])
}

async function finishChores(context: Context, chores: Chore[]): Promise<void> {
  for (let found = true; found; ) {
    found = false
    for (const chore of chores) found = (await chore(context)) || found
  }
}

/** Another process may have begun these. Taking them to their end as well is harmless, and spares a wait. */
async function finishCardCharges(context: Context): Promise<boolean> {
  const unfinished = await context.db
    .selectFrom('payments')
    .select('reference')
    .where('dueAt', 'is not', null)
    .where('channel', '=', 'saved_card')
    .limit(ROWS_PER_ROUND)
    .execute()
  return forEachDue(unfinished, ({ reference }) => advancePayment(context, reference))
}

/** One statement, so that work which another process is moving from one table to the next is seen in one. */
async function nextDueTime({ db, clock }: Context): Promise<number> {
  const { purchase, recharge, unfinished } = await db
    .selectNoFrom((query) => [
      query
        .selectFrom('purchases')
        .select((row) => row.fn.min('dueAt').as('at'))
        .where('dueAt', 'is not', null)
        .as('purchase'),
      query
        .selectFrom('wallets')
        .select((row) => row.fn.min('rechargeDueAt').as('at'))
        .where('rechargeDueAt', 'is not', null)
        .as('recharge'),
      query
        .selectFrom('payments')
        .select('reference')
        .where('dueAt', 'is not', null)
        .where('channel', '=', 'saved_card')
        .limit(1)
        .as('unfinished'),
    ])
    .executeTakeFirstOrThrow()
  const never = Number.POSITIVE_INFINITY
  return Math.min(purchase ?? never, recharge ?? never, unfinished ? clock.now() : never)
}
