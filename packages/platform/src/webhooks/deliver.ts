import { vendSignature, type WebhookDelivery, webhookSignature } from '@solvapay/core'
import { sql } from 'kysely'
import type { Context } from '../context.js'
import type { DeliveryRow, EndpointRow } from '../db/schema.js'
import { newReference } from '../ids.js'
import { guardedPost } from '../outbound/post.js'
import { HOUR, MINUTE, toIso, toSeconds } from '../time.js'
import { claim } from '../timed-work/claim.js'

export const DELIVERY_TIMEOUT_MS = 10_000
/** After this long, an attempt whose process died may be made again. */
const LEASE_MS = DELIVERY_TIMEOUT_MS + 5000
/** The wait after each failure. About six days in all. */
const BACKOFF_MS = [
  5000,
  MINUTE,
  5 * MINUTE,
  15 * MINUTE,
  HOUR,
  6 * HOUR,
  24 * HOUR,
  48 * HOUR,
  72 * HOUR,
]
const VEND_BACKOFF_MS = [10_000, 100_000, 1_000_000]
const MAX_LOGGED_ATTEMPTS = 50

type Attempt = WebhookDelivery['attempts'][number]

/**
 * Makes one attempt at a delivery, and records how it went. Answers false, having done nothing, if
 * another process has it or it is not its turn.
 */
export async function deliver(
  context: Context,
  reference: string,
  stopping: AbortSignal,
): Promise<boolean> {
  const { db, clock } = context
  const delivery = await lease(context, reference)
  if (!delivery) return false

  const row = db.updateTable('webhookDeliveries').where('reference', '=', reference)
  const endpoint = await db
    .selectFrom('webhookEndpoints')
    .selectAll()
    .where('reference', '=', delivery.endpointRef)
    .executeTakeFirst()
  if (!endpoint) {
    await row.set({ status: 'failed', dueAt: null }).execute()
    return true
  }

  const attempt = await attemptDelivery(context, endpoint, delivery, stopping)
  // Our own stop is not the endpoint's failure: the next start sends it straight away.
  const interrupted = stopping.aborted && attempt.responseStatus === undefined
  await row
    .set({
      leasedUntil: 0,
      ...(!interrupted && afterAttempt(endpoint, delivery, attempt, clock.now())),
    })
    .execute()
  return true
}

/**
 * A delivery waits until its customer's earlier ones have had their first attempt, in whichever
 * process. Leases keep real time, so that a jump of the sandbox's clock does not end them.
 */
function lease({ db, clock }: Context, reference: string): Promise<DeliveryRow | undefined> {
  const now = Date.now()
  return claim(db, 'webhookDeliveries', 'leasedUntil', { now, until: now + LEASE_MS })
    .where('reference', '=', reference)
    .where('dueAt', '<=', clock.now())
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('webhookDeliveries as earlier')
            .select('earlier.sequence')
            .whereRef('earlier.endpointRef', '=', 'webhookDeliveries.endpointRef')
            .whereRef('earlier.customerRef', '=', 'webhookDeliveries.customerRef')
            .whereRef('earlier.sequence', '<', 'webhookDeliveries.sequence')
            .where('earlier.dueAt', 'is not', null)
            .where('earlier.failures', '=', sql.lit(0)),
        ),
      ),
    )
    .returningAll()
    .executeTakeFirst()
}

async function attemptDelivery(
  { clock, addressGuard }: Context,
  endpoint: EndpointRow,
  { eventId, payload, secret }: DeliveryRow,
  stopping: AbortSignal,
): Promise<Attempt> {
  const started = performance.now()
  const attempt = { id: newReference('dlv'), at: toIso(clock.now()) }
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'SolvaPay/1.0 (+webhooks)',
    ...(endpoint.format === 'vend'
      ? { 'x-vend-signature': vendSignature(secret ?? endpoint.secret, payload) }
      : { 'sv-signature': signatureHeader(endpoint, payload, clock.now()) }),
    'sv-event-id': eventId,
    'sv-delivery': attempt.id,
  }
  const limit = new AbortController()
  const abort = () => limit.abort()
  const timer = setTimeout(abort, DELIVERY_TIMEOUT_MS)
  stopping.addEventListener('abort', abort)

  const post = { url: new URL(endpoint.url), headers, body: payload, signal: limit.signal }
  const result = await guardedPost(addressGuard, post).then(
    (responseStatus) => ({ responseStatus }),
    (error: NodeJS.ErrnoException) => ({
      error: limit.signal.aborted ? 'No answer within 10 seconds.' : error.message || error.code,
    }),
  )
  clearTimeout(timer)
  stopping.removeEventListener('abort', abort)
  return { ...attempt, ...result, durationMs: Math.round(performance.now() - started) }
}

/** The timestamp is real time, which is what a receiver compares it with. */
function signatureHeader(endpoint: EndpointRow, payload: string, now: number): string {
  const timestamp = toSeconds(Date.now())
  const { secret, previousSecret, previousSecretExpiresAt } = endpoint
  // The old secret leads, for receivers that read only the first signature and have not changed yet.
  const secrets =
    previousSecret && now < (previousSecretExpiresAt ?? 0) ? [previousSecret, secret] : [secret]
  return [
    `t=${timestamp}`,
    ...secrets.map((key) => `v1=${webhookSignature(key, timestamp, payload)}`),
  ].join(',')
}

function afterAttempt(
  { format }: EndpointRow,
  delivery: DeliveryRow,
  attempt: Attempt,
  now: number,
): Partial<DeliveryRow> {
  const attemptLog = JSON.stringify(
    [...JSON.parse(delivery.attemptLog), attempt].slice(-MAX_LOGGED_ATTEMPTS),
  )
  const { responseStatus = 0 } = attempt
  if (responseStatus >= 200 && responseStatus < 300) {
    return { attemptLog, status: 'delivered', dueAt: null }
  }

  const wait = (format === 'vend' ? VEND_BACKOFF_MS : BACKOFF_MS)[delivery.failures]
  const next =
    wait === undefined ? ({ status: 'failed', dueAt: null } as const) : { dueAt: now + wait }
  return { attemptLog, failures: delivery.failures + 1, ...next }
}
