import type { Limits } from '@solvapay/core'
import { buildPaywallGate, type GateDecision, PaywallError } from '@solvapay/mcp-core'

/** The paywall's own gate, thrown. It keeps the figures, since only its catcher knows who will read it. */
export class Refusal extends PaywallError {
  readonly #limits: Limits

  constructor({ gate, limits }: GateDecision) {
    super(gate.message, gate)
    this.#limits = limits
  }

  get messageWithoutTools(): string {
    const { product } = this.structuredContent
    return buildPaywallGate(product, this.#limits, { hasTools: false }).message
  }
}
