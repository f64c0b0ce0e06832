import type { QuoteDecision, QuoteTier } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import * as wire from '@solvapay/core/wire'

export type BadAnswer = 'malformed_answer' | 'unknown_tier'

/**
 * The decision in a concierge's answer, which may be a model's raw output. A null counts as absent,
 * and no field is read but these four, so nothing in it can set a price.
 */
export function decisionIn(
  answer: unknown,
  turn: number,
  tiers: readonly QuoteTier[],
): QuoteDecision | BadAnswer {
  if (!isRecord(answer)) return 'malformed_answer'
  const { question, refusal, tier: chosen, text } = answer
  const given = [question, refusal, chosen].filter(isGiven)
  if (given.length !== 1) return 'malformed_answer'
  if (isGiven(question)) return checked({ turn, question })
  if (isGiven(refusal)) return checked({ turn, refusal })

  const chosenId = isRecord(chosen) ? chosen.id : chosen
  const tier = tiers.find(({ id }) => id === chosenId)
  return tier ? checked({ turn, tier, text }) : 'unknown_tier'
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null
}

function checked(decision: object): QuoteDecision | BadAnswer {
  return wire.quoteDecision.safeParse(decision).data ?? 'malformed_answer'
}
