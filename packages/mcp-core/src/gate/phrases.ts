import { describePricing, isPack, type PlanSummary } from '@solvapay/core'

/** Somebody else's words, on one line and with no Markdown or HTML left active in it. */
export function literal(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[\\`*[\]<>]/g, '\\$&')
}

/** The plans that someone on `currentRef` can take. A pack of units can be bought again. */
export function otherPlans<Plan extends PlanSummary>(plans: Plan[], currentRef?: string): Plan[] {
  return plans.filter((plan) => plan.reference !== currentRef || isPack(plan))
}

/** Leads a text about a product that is not the one which the account tools assume. */
export function aboutProduct(productRef: string, text: string): string {
  return `Give the productRef \`${productRef}\` to any tool that is named here.\n${text}`
}

/** Plans as a Markdown list for a model, each with its reference and its price. */
export function planList(plans: PlanSummary[]): string {
  const lines = plans.map((plan) => {
    const name = literal(plan.name ?? plan.reference)
    const trial = plan.trialDays
      ? `; the first ${plan.trialDays} days are free if there has been no trial yet`
      : ''
    return `- ${name} (planRef \`${plan.reference}\`): ${describePricing(plan)}${trial}`
  })
  return lines.join('\n')
}

/** Joins the parts that apply. */
export function joinParts(separator: string, ...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator)
}
