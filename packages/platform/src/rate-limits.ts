import { sql } from 'kysely'
import type { Context } from './context.js'
import { RequestError } from './errors.js'
import { sha256 } from './ids.js'
import { HOUR, MINUTE } from './time.js'

export interface RateLimit {
  /** What is counted, in the plural, as a refusal names it. */
  name: string
  most: number
  windowMs: number
}

export class RateLimitedError extends RequestError {
  override readonly retryAfter: number
  /** Whether this is the first refusal of its window. */
  readonly isFirst: boolean

  constructor({ name }: RateLimit, waitMs: number, isFirst = false) {
    super(429, 'rate_limited', `There have been too many ${name}. Try again in ${inWords(waitMs)}.`)
    this.isFirst = isFirst
    this.retryAfter = Math.ceil(waitMs / 1000)
  }
}

/** Counts one more for `subject`, and throws if that is too many. All processes share the count. */
export async function countAgainst(
  { db, clock }: Context,
  limit: RateLimit,
  subject: string,
): Promise<void> {
  const now = clock.realNow()
  const nextEnd = now + limit.windowMs
  const isOver = sql`rate_limits.ends_at <= ${now}`
  const { count, endsAt } = await db
    .insertInto('rateLimits')
    .values({
      key: keyOf(limit, subject),
      endsAt: nextEnd,
      count: 1,
    })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet({
        count: sql`case when ${isOver} then 1 else rate_limits.count + 1 end`,
        endsAt: sql`case when ${isOver} then excluded.ends_at else rate_limits.ends_at end`,
      }),
    )
    .returning(['count', 'endsAt'])
    .executeTakeFirstOrThrow()
  if (count > limit.most) throw new RateLimitedError(limit, endsAt - now, count === limit.most + 1)
}

/** Throws if the limit is used up, and counts nothing. */
export async function assertUnderLimit(
  { db, clock }: Context,
  limit: RateLimit,
  subject: string,
): Promise<void> {
  const row = await db
    .selectFrom('rateLimits')
    .selectAll()
    .where('key', '=', keyOf(limit, subject))
    .executeTakeFirst()
  const waitMs = (row?.endsAt ?? 0) - clock.realNow()
  if (row && row.count >= limit.most && waitMs > 0) throw new RateLimitedError(limit, waitMs)
}

function keyOf({ name, windowMs }: RateLimit, subject: string): string {
  return sha256(`${name}/${windowMs}/${subject}`)
}

function inWords(milliseconds: number): string {
  const [unit, size] = milliseconds > HOUR ? ['hour', HOUR] : ['minute', MINUTE]
  const count = Math.ceil(milliseconds / size)
  return count === 1 ? `a ${unit}` : `${count} ${unit}s`
}
