import { fromMicroUnits, toMicroUnits } from '@solvapay/core'
import type { Operation } from '../ledger/operation.js'
import { capsOf, roomUnder } from '../ledger/rules/caps.js'
import { assess, type Quote, type Standing } from '../ledger/rules/standing.js'
import type { Service } from './services.js'
import { userContextOf } from './signing.js'

/** A standing, with what the day's and the month's caps leave, in credits. That is null without one. */
interface Outlook extends Standing {
  capRoom: number | null
}

export function lookAhead(
  customerRef: string,
  service: Service,
  units: number,
): Operation<Outlook> {
  const { productRef } = service
  return {
    customer: { customerRef },
    needs: { productRef },
    decide(account, facts) {
      const assessed = assess(account, facts, productRef, toMicroUnits(units))
      const caps = capsOf(account, facts.now).filter(({ period }) => period !== 'call')
      const capRoom = caps.length > 0 ? roomUnder(caps) : null
      return { ...assessed, outcome: { ...assessed.outcome, capRoom } }
    },
  }
}

/** An outlook in AgentVend's terms. Money is in credits. */
export function estimateOf(service: Service, outlook: Outlook) {
  const { quote, refusal, credits, capRoom } = outlook
  const { billingModelType = null, measurementType, unitLabel } = userContextOf(service, outlook)
  const cost = quote?.split.cost ?? null
  const wouldExceedCap = refusal === 'spend_cap'
  const remainingSpendingCap = capRoom === null ? null : Math.max(0, capRoom - (cost ?? 0))
  const estimate = {
    sufficientCredits: wouldExceedCap ? (cost ?? 0) <= credits : !refusal,
    wouldExceedCap,
    wouldAllow: !refusal,
    estimatedCost: cost,
    remainingCredits: quote?.price.creditsPerUnit ? credits : null,
    remainingSpendingCap,
    billingModelType,
    measurementType,
    unitLabel,
    breakdown: quote ? { ...breakdownOf(quote, outlook.units), remainingSpendingCap } : null,
  }
  const refusedWith = wouldExceedCap ? 429 : 403
  return { estimate, status: refusal ? refusedWith : 200 }
}

function breakdownOf({ split, funds, price }: Quote, units: number) {
  const overage = units - split.allowanceUnits
  const limit = price.allowanceLimit
  return {
    unitsUsed: fromMicroUnits(units),
    baseUnitsUsed: fromMicroUnits(split.allowanceUnits),
    overageUnits: fromMicroUnits(overage),
    chargeableOverageUnits: fromMicroUnits(overage - split.unbilledUnits),
    surplusOverageUnits: fromMicroUnits(split.unbilledUnits),
    overageCost: split.credits,
    totalOverageCost: split.cost,
    unitsRemaining:
      limit === null ? null : fromMicroUnits(funds.allowanceUnits - split.allowanceUnits),
    totalUnitsUsedThisCycle:
      limit === null ? null : fromMicroUnits(limit - funds.allowanceUnits + units),
    isOverLimit: split.unbilledUnits > 0,
    isOverage: limit !== null && overage > 0,
    isOverageAllowed: price.creditsPerUnit !== null,
  }
}
