import { fromMicroUnits, isToolAllowed, type LicenseRefusal, toMicroUnits } from '@solvapay/core'
import { vendEvent } from '../events/event.js'
import { type Account, type Hold, latestPurchase } from '../ledger/account.js'
import type { Decision, Facts, Operation } from '../ledger/operation.js'
import { captureHold, placeHold } from '../ledger/rules/holds.js'
import type { Price } from '../ledger/rules/price.js'
import { assess } from '../ledger/rules/standing.js'
import { recordUsage } from '../ledger/rules/usage.js'
import { toIso } from '../time.js'
import { keyData, type License, refusalOf } from './license.js'

// The ledger's own rules, with what a license adds: its status, its tool gates, and events about its quota.

/** How a call came: from the merchant's program on the customer's machine, or through the proxy. */
type Door = 'program' | 'proxy'

export interface LicensedCall {
  license: License
  door: Door
  tool: string
  count: number
}

/** Why a call may not run, as Vend words it. */
export type CallRefusal =
  | { error: LicenseRefusal | 'insufficient_credits' | 'spend_cap' }
  | { error: 'tool_not_allowed'; tool: string }
  | { error: 'request_limit_exceeded'; limit: number; used: number }

/** Its outcome is the refusal, if there is one. */
export interface CallRule extends Operation<CallRefusal | undefined> {
  /** Whether the same call was admitted before, and only its reply was lost. */
  isRepeat(account: Account): boolean
}

/** Each is sent once in a period, and has a bit of its allowance's `notices`. */
const NOTICES = [
  { type: 'proxy.quota_warning', bit: 1, percent: 80, doors: ['proxy'] },
  { type: 'proxy.quota_reached', bit: 2, percent: 100, doors: ['proxy'] },
  { type: 'usage.limit_reached', bit: 4, percent: 100, doors: ['program', 'proxy'] },
] as const

/** A license reaches only the holds that were placed with it. */
export function holdIdOf({ reference }: License, id: string): string {
  return `${reference}/${id}`
}

export function holdForLicense(
  call: LicensedCall,
  { id, ttlMs }: { id: string; ttlMs: number },
): CallRule {
  const { license, tool, count } = call
  const { customerRef, productRef } = license
  const holdId = holdIdOf(license, id)
  const inner = placeHold({
    customer: { customerRef },
    id: holdId,
    productRef,
    units: toMicroUnits(count),
    ttlMs,
    tool,
    meterName: undefined,
  })
  return guarded(call, inner, (account) => account.holds.has(holdId))
}

/** Unlike a report with the secret key, it is recorded only if all of it is covered. */
export function useLicense(
  call: LicensedCall,
  { id, details }: { id: string | undefined; details: string | null },
): CallRule {
  const { license, tool, count } = call
  const idempotencyKey = id === undefined ? null : holdIdOf(license, id)
  const inner = recordUsage({
    customerRef: license.customerRef,
    productRef: license.productRef,
    purchaseRef: undefined,
    units: toMicroUnits(count),
    outcome: 'success',
    notes: { idempotencyKey, tool, meterName: null, description: null, details },
  })
  return guarded(call, inner, (account) => account.keyedEntries.has(idempotencyKey ?? ''))
}

export function captureForLicense(license: License, door: Door, id: string): Operation<Hold> {
  const inner = captureHold({ customerRef: license.customerRef }, holdIdOf(license, id), undefined)
  return {
    ...inner,
    decide(account, facts) {
      const decision = inner.decide(account, facts)
      return withNotices({ license, door }, decision, account, decision.outcome)
    },
  }
}

/** Runs `inner` if the call may run, or has before. */
function guarded(
  call: LicensedCall,
  inner: Operation<unknown>,
  isRepeat: (account: Account) => boolean,
): CallRule {
  const { license, tool, count } = call
  function decide(account: Account, facts: Facts): Decision<CallRefusal | undefined> {
    if (isRepeat(account)) return { ...inner.decide(account, facts), outcome: undefined }

    const purchase = latestPurchase(account, license.productRef)
    const error = refusalOf({ ...license, purchase }, facts.now)
    if (error) return { outcome: { error } }
    if (!isToolAllowed(purchase?.terms.toolGates, tool)) {
      return { outcome: { error: 'tool_not_allowed', tool } }
    }

    const assessed = assess(account, facts, license.productRef, toMicroUnits(count))
    const { quote, refusal } = assessed.outcome
    if (!quote) return { outcome: { error: 'key_inactive' } }
    if (!refusal) {
      return withNotices(
        call,
        { ...inner.decide(account, facts), outcome: undefined },
        account,
        quote.price,
      )
    }
    if (refusal === 'insufficient_credits' || refusal === 'spend_cap') {
      return { ...assessed, outcome: { error: refusal } }
    }

    const limit = quote.price.allowanceLimit ?? 0
    const used = limit - quote.funds.allowanceUnits
    const outcome = {
      error: 'request_limit_exceeded',
      limit: fromMicroUnits(limit),
      used: fromMicroUnits(used),
    } as const
    return withNotices(call, { ...assessed, outcome }, account, quote.price, used)
  }
  return { ...inner, decide, isRepeat }
}

/** Adds the quota events that a decision makes due. What is only held counts once a call is refused for it. */
function withNotices<Outcome>(
  { license, door }: Pick<LicensedCall, 'license' | 'door'>,
  decision: Decision<Outcome>,
  account: Account,
  { allowanceKey: key, allowanceLimit: limit, creditsPerUnit }: Price,
  usedOrHeld?: number,
): Decision<Outcome> {
  // Where the wallet pays for the rest, the included units are no limit.
  if (key === null || limit === null || creditsPerUnit !== null) return decision
  const allowance = account.allowances.get(key)
  const used = usedOrHeld ?? (allowance?.used ?? 0) + (decision.entries?.[0]?.allowanceUnits ?? 0)
  const due = NOTICES.filter(
    ({ bit, percent, doors }) =>
      doors.some((known) => known === door) &&
      ((allowance?.notices ?? 0) & bit) === 0 &&
      used / limit >= percent / 100,
  )
  if (due.length === 0) return decision

  const data = {
    ...keyData(license),
    limit: fromMicroUnits(limit),
    used: fromMicroUnits(used),
    resets_at: toIso((allowance ?? decision.allowance)?.endsAt ?? null) ?? null,
  }
  return {
    ...decision,
    notices: { key, notices: due.reduce((bits, { bit }) => bits | bit, 0) },
    events: [
      ...(decision.events ?? []),
      ...due.map(({ type }) => vendEvent(type, license.customerRef, data)),
    ],
  }
}
