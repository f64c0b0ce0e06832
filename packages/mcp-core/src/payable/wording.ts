import type { Limits } from '@solvapay/core'
import type { PaywallGate } from '../gate/gate.js'
import { narrateRemaining } from '../gate/narration.js'
import { aboutProduct } from '../gate/phrases.js'
import { withoutOffer } from '../gate/selling.js'
import type { NudgeSpec } from './context.js'

/** What decides how one call's gates and nudges are put. */
interface Audience {
  selling: boolean
  /** The product that the account tools assume, if it is known. */
  defaultProduct: string | undefined
}

export function wordGate(
  audience: Audience,
  gate: PaywallGate,
  limits?: Limits,
  cause?: string,
): PaywallGate {
  const allowed = audience.selling ? gate : withoutOffer(gate, limits, cause)
  return { ...allowed, message: forProduct(audience, gate.product, allowed.message) }
}

/** `limits` are those from before the call, which uses `units`. */
export function wordNudge(
  audience: Audience,
  nudge: NudgeSpec,
  { product, limits, units }: { product: string; limits: Limits; units: number },
): NudgeSpec | undefined {
  if (audience.selling) return { ...nudge, message: forProduct(audience, product, nudge.message) }

  // The merchant's words may sell, so the figures take their place. An unlimited plan has none.
  if (limits.remaining < 0) return undefined
  const remaining = Math.max(0, limits.remaining - units)
  return { kind: nudge.kind, message: narrateRemaining({ ...limits, remaining }) }
}

function forProduct({ defaultProduct }: Audience, product: string, text: string): string {
  const isAssumed = defaultProduct === undefined || defaultProduct === product
  return isAssumed ? text : aboutProduct(product, text)
}
