/** From the lowest to the highest. A key opens the tools of its own tier, and of those below. */
export const LICENSE_TIERS = ['free', 'starter', 'pro', 'business', 'enterprise'] as const

/** One of the five tiers by which tools are gated. */
export type LicenseTier = (typeof LICENSE_TIERS)[number]

/** A license key in its one spelling, however it was pasted. Undefined if it cannot be one. */
export function readLicenseKey(pasted: string): string | undefined {
  if (pasted.length > 256) return undefined
  const key = pasted
    .normalize('NFKC')
    .replace(/[\s\p{Cf}\p{Quotation_Mark}`]/gu, '')
    .replace(/\p{Dash}/gu, '-')
    .toUpperCase()
  return /^VEND(-[A-Z0-9]{4}){4}$/.test(key) ? key : undefined
}

/**
 * Whether a plan's `toolGates` let a tool run. One that they do not name follows `*`. Without that,
 * gates that open some tools close the rest, and gates that only close some leave the rest open.
 */
export function isToolAllowed(
  toolGates: Record<string, boolean> | undefined,
  tool: string,
): boolean {
  const gates = new Map(Object.entries(toolGates ?? {}))
  return gates.get(tool) ?? gates.get('*') ?? ![...gates.values()].includes(true)
}
