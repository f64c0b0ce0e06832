import { toMicroUnits } from '@solvapay/core'
import type * as wire from '@solvapay/core/wire'
import type * as z from 'zod'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import type { Hold } from '../ledger/account.js'
import { recordUsage } from '../ledger/rules/usage.js'
import { unitsLeft } from '../ledger/views.js'
import { lookAhead } from './estimate.js'
import { runningHolds, withPool } from './holds.js'
import { liveServiceKeys } from './keys.js'
import type { Service } from './services.js'

const NOT_CHARGED =
  'This service is priced per request, and the gateway charges each call. The report was not charged.'

/** Charges for what a backend says that it did. The answer has only fields that AgentVend's SDKs know. */
export async function report(
  context: Context,
  service: Service,
  { userId: customerRef, unitsUsed, id }: z.infer<typeof wire.usageReport>,
) {
  const owner = { service, customerRef }
  // A call may outlive its key, and a job that a tool started never had one.
  const isCustomer =
    (await liveServiceKeys(context.db, customerRef, service.id)).length > 0 ||
    (await runningHolds(context, owner)).length > 0
  if (!isCustomer) {
    throw new RequestError(403, 'unknown_user', 'This user holds no key of this service.')
  }

  const isCharged = service.pricing === 'reported'
  const usage = (coveringHolds: Hold[]) =>
    recordUsage({
      coveringHolds,
      customerRef,
      productRef: service.productRef,
      purchaseRef: undefined,
      units: toMicroUnits(unitsUsed),
      outcome: 'success',
      notes: {
        idempotencyKey: id === undefined ? null : `gateway/${service.id}/${id}`,
        tool: service.name ?? null,
        meterName: service.unitLabel,
        description: null,
        details: null,
      },
    })
  // What the running calls hold counts as left, since the next report can spend it.
  const outlook = lookAhead(customerRef, service, 0)
  const { quote, capRoom } = isCharged
    ? await withPool(context, owner, (pool) => [usage(pool), outlook])
    : await context.ledger(outlook)
  const left = quote ? unitsLeft(quote) : 0
  const remaining =
    service.measurementType === 'PER_TIME_UNIT'
      ? { remainingTimeUnitsPerPeriod: left }
      : { remainingRequestsPerPeriod: Math.floor(left) }
  return {
    status: 'ok',
    warning: isCharged ? undefined : NOT_CHARGED,
    isOverLimit: left === 0,
    ...(left >= 0 && remaining),
    remainingSpendingCap: capRoom ?? undefined,
    overageRate: quote?.price.creditsPerUnit ?? undefined,
  }
}
