import { isToolAllowed, LICENSE_TIERS } from '@solvapay/core'
import type { Gates } from './options.js'
import type { Refusal, Tier, ValidationResult } from './results.js'

/**
 * Why a tool may not run, or undefined if it may. A key that is not valid counts as no key:
 * its owner could remove it, so closing the free tools to them would protect nothing.
 */
export function refusalOf(
  gates: Gates,
  license: ValidationResult,
  tool: string,
): Refusal | undefined {
  const needed = gates.get(tool) ?? 'free'
  if (!license.valid) return needed === 'free' ? undefined : { reason: license.reason }

  const { tier, toolGates } = license
  const isOpen = Object.hasOwn(toolGates, tool)
    ? toolGates[tool]
    : isToolAllowed(toolGates, tool) && rankOf(tier) >= rankOf(needed)
  return isOpen ? undefined : { reason: 'tool_not_allowed' }
}

export function rankOf(tier: Tier): number {
  const tiers: readonly string[] = LICENSE_TIERS
  return Math.max(0, tiers.indexOf(tier))
}
