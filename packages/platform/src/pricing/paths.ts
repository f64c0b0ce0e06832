export const PRICING_PATH = '/pricing'

export function pricingPath(productRef: string): string {
  return `${PRICING_PATH}/${encodeURIComponent(productRef)}`
}

/** Where someone signs in to take a plan. */
export function planPath({ productRef, reference }: { productRef: string; reference: string }) {
  return `${pricingPath(productRef)}/plans/${encodeURIComponent(reference)}`
}

/** Where every choice ends. */
export function keyPath(productRef: string): string {
  return `${pricingPath(productRef)}/key`
}
