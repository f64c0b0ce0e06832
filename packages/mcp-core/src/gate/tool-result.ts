import type { ToolResult } from '../results.js'
import { completeGate, PaywallError, type PaywallGateInput } from './gate.js'

/** Where every gate result carries the gate, for programs and widgets. */
export const GATE_META_KEY = 'com.solvapay/gate'

/** How a gate is fitted to the tool that gives it. */
export interface PaywallToolResultOptions {
  /** A widget for the host to show with the gate. */
  resourceUri?: string | undefined
  /** Set this on a tool that declares an `outputSchema`. */
  hasOutputSchema?: boolean | undefined
}

/** A gate as a tool result. Hosts show a model the text or the structure, so each stands alone. */
export function paywallToolResult(
  gateOrError: PaywallGateInput | PaywallError,
  { resourceUri, hasOutputSchema }: PaywallToolResultOptions = {},
): ToolResult {
  const gate =
    gateOrError instanceof PaywallError ? gateOrError.structuredContent : completeGate(gateOrError)
  const { message } = gateOrError
  const text = message.includes(gate.checkoutUrl) ? message : `${message}\n${gate.checkoutUrl}`
  const content = [{ type: 'text' as const, text }]
  const _meta = { [GATE_META_KEY]: gate, ...(resourceUri && { ui: { resourceUri } }) }

  // Clients reject structured content that is off the tool's schema, even on an error, and servers
  // reject a success that has none. An error with text alone is the one shape left.
  return hasOutputSchema
    ? { isError: true, content, _meta }
    : { isError: false, content, structuredContent: gate, _meta }
}
