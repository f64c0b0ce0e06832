import { formatCredits, type Limits } from '@solvapay/core'
import { Remedies } from '../checkout/remedies.js'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import type { Standing } from '../ledger/rules/standing.js'
import { countGates } from '../statistics/gates.js'

/** A call that the customer's plan does not cover. */
export class NotCoveredError extends RequestError {
  override readonly retryAfter: number | undefined
  readonly checkoutUrl: string | undefined

  constructor(limits: Limits, now: number) {
    const { reason = 'no_plan', resetsAt, checkoutUrl } = limits
    const canWait = reason === 'allowance_spent' || reason === 'spend_cap'
    super(canWait ? 429 : 402, reason, `${explain(limits)} ${checkoutUrl}`)
    this.checkoutUrl = checkoutUrl
    this.retryAfter =
      canWait && resetsAt ? Math.ceil((Date.parse(resetsAt) - now) / 1000) : undefined
  }
}

/** A refusal with its remedy, counted as a gate. */
export async function gateFor(context: Context, standing: Standing): Promise<Limits> {
  const limits = await new Remedies(context).limitsOf(standing, { withCheckout: true })
  await countGates(context, [limits])
  return limits
}

function explain({ reason, cost = 0, creditBalance = 0, currency = '' }: Limits): string {
  switch (reason) {
    case 'insufficient_credits':
      return `This call needs ${formatCredits(cost, currency)}, and ${formatCredits(creditBalance, currency)} is left. Top up at`
    case 'allowance_spent':
      return "What is left of the plan's allowance does not cover this call. Upgrade at"
    case 'spend_cap':
      return 'This call would pass your spend cap. Change it at'
    case 'plan_lapsed':
      return 'Your plan has ended. Choose one at'
    default:
      return 'This service needs a plan. Choose one at'
  }
}
