import type { CheckoutSessionObject, WebhookEventType } from '@solvapay/core'
import { sql } from 'kysely'
import type { Context } from '../context.js'
import type { CheckoutSessionRow, Db } from '../db/schema.js'
import { event } from '../events/event.js'
import { publish } from '../events/publish.js'
import { newSecret } from '../ids.js'
import { lockCustomer } from '../ledger/operation.js'
import { HOUR, MINUTE, toSeconds } from '../time.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'

export const CHECKOUT_PATH = '/customer/checkout'

const SESSION_LIFETIME = HOUR
/** A link is handed out again only while a person still has time to use it. */
const MIN_TIME_LEFT = 15 * MINUTE

export type CheckoutSession = CheckoutSessionRow
export type SessionSubject = Pick<
  CheckoutSession,
  'customerRef' | 'productRef' | 'planRef' | 'purpose'
>

export function checkoutPath({ id }: Pick<CheckoutSession, 'id'>): string {
  return `${CHECKOUT_PATH}?id=${id}`
}

export function checkoutUrl(context: Context, session: Pick<CheckoutSession, 'id'>): string {
  return context.url + checkoutPath(session)
}

export async function findSession(db: Db, id: string): Promise<CheckoutSession | undefined> {
  if (!/^[0-9a-f]{32}$/.test(id)) return undefined
  return db.selectFrom('checkoutSessions').selectAll().where('id', '=', id).executeTakeFirst()
}

export function sessionState(
  session: CheckoutSession,
  now: number,
): 'open' | 'complete' | 'expired' {
  return session.status === 'open' && session.expiresAt <= now ? 'expired' : session.status
}

export async function openSession(
  tx: Context,
  fields: SessionSubject & Pick<CheckoutSession, 'openedBy' | 'returnUrl'>,
): Promise<CheckoutSession> {
  const now = tx.clock.now()
  const session: CheckoutSession = {
    ...fields,
    id: newSecret(),
    status: 'open',
    gateState: null,
    viewedAt: null,
    createdAt: now,
    expiresAt: now + SESSION_LIFETIME,
  }
  await tx.db.insertInto('checkoutSessions').values(session).execute()
  await announce(tx, 'checkout_session.created', session)
  return session
}

/** Records a step of the paywall's funnel, the first time that the session takes it. */
export async function noteFirst<Step extends 'gateState' | 'viewedAt'>(
  db: Db,
  session: CheckoutSession,
  step: Step,
  value: CheckoutSession[Step],
): Promise<void> {
  if (session[step] !== null) return
  const column: keyof CheckoutSession = step
  await db
    .updateTable('checkoutSessions')
    .set({ [step]: value })
    .where('id', '=', session.id)
    .where(column, 'is', null)
    .execute()
}

/** The caller holds the customer's lock. A payment under way completes even a late session. */
export async function completeSession(
  tx: Context,
  session: CheckoutSession,
  { amount, planRef }: { amount: number; planRef: string | undefined },
): Promise<void> {
  await tx.db
    .updateTable('checkoutSessions')
    .set({ status: 'complete' })
    .where('id', '=', session.id)
    .execute()
  await announce(
    tx,
    'checkout_session.completed',
    { ...session, status: 'complete', planRef: planRef ?? null },
    amount,
  )
}

export async function expireSessions(context: Context): Promise<boolean> {
  const due = await sessionsToExpire(context).limit(ROWS_PER_ROUND).execute()
  return forEachDue(due, ({ id, customerRef }) =>
    context.transaction(async (tx) => {
      await tx.ledger(lockCustomer(customerRef))
      const session = await sessionsToExpire(tx).where('id', '=', id).executeTakeFirst()
      if (!session) return
      await tx.db
        .updateTable('checkoutSessions')
        .set({ status: 'expired' })
        .where('id', '=', id)
        .execute()
      await announce(tx, 'checkout_session.expired', { ...session, status: 'expired' })
    }),
  )
}

/** A session ends one way only, so one whose payment is under way waits for its outcome. */
function sessionsToExpire({ db, clock }: Context) {
  return db
    .selectFrom('checkoutSessions')
    .selectAll()
    .where('status', '=', sql.lit('open'))
    .where('expiresAt', '<=', clock.now())
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('payments')
            .select('reference')
            .whereRef('checkoutSessionId', '=', 'checkoutSessions.id')
            .where('payments.status', '=', 'pending'),
        ),
      ),
    )
}

const HOSTED_STATUSES = { open: 'active', complete: 'used', expired: 'expired' } as const

function announce(
  tx: Context,
  type: Extract<WebhookEventType, `checkout_session.${string}`>,
  session: CheckoutSession,
  amount: number | null = null,
): Promise<void> {
  const object: CheckoutSessionObject = {
    id: session.id,
    session_id: session.id,
    url: checkoutUrl(tx, session),
    status: HOSTED_STATUSES[session.status],
    amount,
    currency: tx.merchant.currency.toLowerCase(),
    customer: session.customerRef,
    product: session.productRef,
    plan: session.planRef,
    expires_at: toSeconds(session.expiresAt),
    created: toSeconds(session.createdAt),
  }
  return publish(tx, [event(type, session.customerRef, object)])
}

/** The open session for this subject, or a new one, so that an agent that retries gets one link. */
export async function shareSession(
  context: Context,
  subject: SessionSubject,
): Promise<CheckoutSession> {
  const shared = await findShared(context, subject)
  if (shared) return shared
  return context.transaction(async (tx) => {
    await tx.ledger(lockCustomer(subject.customerRef))
    const openedMeanwhile = await findShared(tx, subject)
    return openedMeanwhile ?? openSession(tx, { ...subject, openedBy: 'gate', returnUrl: null })
  })
}

function findShared(
  context: Context,
  subject: SessionSubject,
): Promise<CheckoutSession | undefined> {
  return context.db
    .selectFrom('checkoutSessions')
    .selectAll()
    .where('status', '=', sql.lit('open'))
    .where('expiresAt', '>', context.clock.now() + MIN_TIME_LEFT)
    .where('openedBy', '=', 'gate')
    .where('customerRef', '=', subject.customerRef)
    .where('productRef', subject.productRef === null ? 'is' : '=', subject.productRef)
    .where('planRef', subject.planRef === null ? 'is' : '=', subject.planRef)
    .where('purpose', '=', subject.purpose)
    .executeTakeFirst()
}
