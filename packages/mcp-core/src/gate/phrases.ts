import { describePricing, type PlanSummary } from '@solvapay/core'

/** A merchant's name for something, on one line and with no Markdown or HTML left active in it. */
export function literal(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[\\`*[\]<>]/g, '\\$&')
}

export function planList(plans: PlanSummary[]): string {
  const lines = plans.map((plan) => {
    const name = literal(plan.name ?? plan.reference)
    return `- ${name} (planRef \`${plan.reference}\`): ${describePricing(plan)}`
  })
  return lines.join('\n')
}

/** Joins the parts that apply. */
export function joinParts(separator: string, ...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator)
}
