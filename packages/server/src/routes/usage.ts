import { includedUnits, type Limits, type Purchase } from '@solvapay/core'
import { usageInput } from '@solvapay/core/wire'
import type * as z from 'zod'
import { asCustomer, productQuery, queryOf, type RouteOptions, type RouteResult } from './route.js'

const usageBody = usageInput.pick({
  actionType: true,
  units: true,
  productRef: true,
  description: true,
  metadata: true,
})

/** A plan's allowance in this period. `total`, `remaining` and `percentUsed` are null if it has none. */
export interface UsageSummary {
  meterRef: string | null
  total: number | null
  used: number
  remaining: number | null
  percentUsed: number | null
  periodStart?: string | undefined
  periodEnd?: string | undefined
  purchaseRef?: string | undefined
}

/** Records usage against the user. A client that reports its own usage can also leave it out. */
export function trackUsageCore(
  request: Request,
  body: z.input<typeof usageBody>,
  options: RouteOptions = {},
): RouteResult<{ success: true }> {
  return asCustomer('Track usage', request, options, async (caller) => {
    const { solvaPay, customerRef, idempotencyKey } = caller
    await solvaPay.trackUsage({ ...usageBody.parse(body), customerRef, idempotencyKey })
    return { success: true as const }
  })
}

/** For the query's `productRef`, or else for the user's first purchase. */
export function getUsageCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<UsageSummary> {
  return asCustomer('Get usage', request, options, async ({ solvaPay, customerRef }) => {
    const { productRef } = queryOf(request)
    const { purchases = [] } = await solvaPay.getCustomer({ customerRef })
    const ofPlans = purchases.filter(({ planSnapshot }) => planSnapshot)
    return summarize(ofPlans.find((one) => !productRef || one.productRef === productRef))
  })
}

/** For the query's `productRef`. */
export function checkLimitsCore(request: Request, options: RouteOptions = {}): RouteResult<Limits> {
  return asCustomer('Check limits', request, options, ({ solvaPay, customerRef }) =>
    solvaPay.checkLimits({ ...productQuery.parse(queryOf(request)), customerRef }),
  )
}

function summarize(purchase: Purchase | undefined): UsageSummary {
  const { planSnapshot: plan, usage } = purchase ?? {}
  const included = plan ? includedUnits({ ...plan, type: plan.planType }) : 0
  const total = included > 0 && Number.isFinite(included) ? included : null
  const used = usage?.used ?? 0
  return {
    // Only the hosted service has meters.
    meterRef: (plan as { meterRef?: string } | undefined)?.meterRef ?? null,
    total,
    used,
    remaining: total && Math.max(0, total - used),
    percentUsed: total && Math.min(100, Math.round((used / total) * 10_000) / 100),
    periodStart: usage?.periodStart,
    periodEnd: usage?.periodEnd,
    purchaseRef: purchase?.reference,
  }
}
