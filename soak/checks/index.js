import { auditLedger } from '@solvapay/platform'
import * as balances from './balances.js'
import * as calls from './calls.js'
import * as errors from './errors.js'
import * as events from './events.js'
import { gatherEvidence } from './evidence.js'
import * as payments from './payments.js'
import * as quotes from './quotes.js'

const PROMISES = {
  'Every acknowledged write is there, once': [
    calls.acknowledgedHoldsAreThere,
    payments.grantsMatch,
    payments.topUpsAndRefundsMatch,
    payments.noPaymentIsLeftPending,
    quotes.quotesMatch,
  ],
  'No call was charged twice, or without success': [
    calls.chargedOnceAndOnlyForSuccess,
    calls.noMoreGatewayChargesThanAnswers,
  ],
  'Every acknowledged capture was charged': [calls.acknowledgedCapturesAreCharged],
  'Every period was paid for once': [payments.eachWeekIsPaidOnce],
  'No balance went negative, and no limit was passed': [
    balances.noBalanceWentNegative,
    balances.noQuotaWasOverrun,
    calls.nothingRanWithoutFunds,
    quotes.invoiceLimitsHold,
  ],
  'No hold is left': [balances.noHoldIsLeft],
  'Every event was delivered': [events.everyChangeWasAnnouncedOnce, events.outboxIsEmpty],
  'Nothing failed but for an outage': [errors.surprises, errors.platformErrors],
  'The audit passes': [auditDifferences],
}

/** Gives each promise with its violations. */
export async function check(run) {
  const evidence = { ...(await gatherEvidence(run)), audit: await auditLedger(run.database) }
  return Object.entries(PROMISES).map(([promise, checks]) => ({
    promise,
    violations: checks.flatMap((violationsIn) => [...violationsIn(evidence)]),
  }))
}

function* auditDifferences({ audit }) {
  for (const { customerRef, figure, stored, computed } of audit.differences) {
    yield `the ${figure} of ${customerRef} is ${stored}, and its rows come to ${computed}`
  }
}
