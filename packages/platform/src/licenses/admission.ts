import { type LicenseRefusal, readLicenseKey } from '@solvapay/core'
import type { GateState } from '@solvapay/core/client'
import type { Context } from '../context.js'
import { type NewEvent, vendEvent } from '../events/event.js'
import { publish } from '../events/publish.js'
import { sha256 } from '../ids.js'
import { checkLimits } from '../ledger/rules/standing.js'
import { assertUnderLimit, countAgainst, type RateLimit, RateLimitedError } from '../rate-limits.js'
import { countGate } from '../statistics/gates.js'
import { MINUTE } from '../time.js'
import { findLicense, keyData, type License } from './license.js'
import type { CallRefusal, CallRule, LicensedCall } from './rules.js'

// What stands between a presented key and the ledger, for both doors.

const WRONG_GUESSES = { name: 'wrong keys from your network', most: 30, windowMs: MINUTE }
/** Anyone with a key can cause these, so the merchant is not told of every one. */
const NOTICES_OF_A_KEY = { name: 'notices', most: 10, windowMs: MINUTE }

const GATE_FOR: Partial<Record<CallRefusal['error'], GateState>> = {
  request_limit_exceeded: 'upgrade_required',
  tool_not_allowed: 'upgrade_required',
  insufficient_credits: 'topup_required',
  spend_cap: 'spend_cap_reached',
  key_inactive: 'reactivation_required',
  key_expired: 'reactivation_required',
}

/** Throws a 429 to a network that has guessed too often, even for a right key: else it could go on guessing. */
export function assertNotGuessing(context: Context, network: string): Promise<void> {
  return assertUnderLimit(context, WRONG_GUESSES, network)
}

export function countWrongGuess(context: Context, network: string): Promise<void> {
  return countAgainst(context, WRONG_GUESSES, network)
}

/** The license behind what someone presented, whatever its status. Another product's is not found. */
export async function presentedLicense(
  context: Context,
  {
    productRef,
    pasted = '',
    network,
  }: { productRef: string; pasted: string | undefined; network: string },
): Promise<License | LicenseRefusal> {
  if (pasted.trim() === '') return 'no_license_key'
  const key = readLicenseKey(pasted)
  if (!key) return 'invalid_key_format'

  const license = await findLicense(context.db, 'hash', sha256(key))
  if (license?.productRef !== productRef) {
    await countWrongGuess(context, network)
    return 'key_not_found'
  }
  if (license.purchase || license.revokedAt !== null) return license
  // The product may have gained a free default plan since the key was made.
  const { quote } = await context.ledger(checkLimits(license.customerRef, productRef, 0))
  return { ...license, purchase: quote?.purchase }
}

/** Runs one of the license rules for a call. Throws a 429 if the plan's calls a minute are used up. */
export async function admitCall(
  context: Context,
  call: LicensedCall,
  rule: CallRule,
): Promise<CallRefusal | undefined> {
  const { license, tool } = call
  try {
    await countCall(context, license)
  } catch (error) {
    const isRepeat = await context.ledger({
      ...rule,
      decide: (account) => ({ outcome: rule.isRepeat(account) }),
    })
    if (!isRepeat) throw error
  }
  const refusal = await context.ledger(rule)
  const gate = refusal && GATE_FOR[refusal.error]
  if (gate) await countGate(context, gate)
  if (refusal?.error === 'tool_not_allowed') {
    await notify(
      context,
      NOTICES_OF_A_KEY,
      license.reference,
      vendEvent('tool_not_allowed', license.customerRef, { ...keyData(license), tool }),
    )
  }
  return refusal
}

/** Publishes an event that no change to the books goes with, unless there have been too many like it. */
export async function notify(
  context: Context,
  limit: RateLimit,
  subject: string,
  event: NewEvent,
): Promise<void> {
  await context.transaction(async (tx) => {
    try {
      await countAgainst(tx, limit, subject)
    } catch (error) {
      if (error instanceof RateLimitedError) return
      throw error
    }
    await publish(tx, [event])
  })
}

async function countCall(context: Context, license: License): Promise<void> {
  const limit = license.purchase?.terms.requestsPerMinute
  if (limit === undefined) return
  try {
    await countAgainst(
      context,
      { name: 'calls with this key', most: limit, windowMs: MINUTE },
      license.reference,
    )
  } catch (error) {
    if (error instanceof RateLimitedError && error.isFirst) {
      const event = vendEvent('rate_limit_exceeded', license.customerRef, {
        ...keyData(license),
        limit,
      })
      await context.transaction((tx) => publish(tx, [event]))
    }
    throw error
  }
}
