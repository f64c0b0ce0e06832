import { type CreditStanding, type Limits, type PlanSummary, SolvaPayError } from '@solvapay/core'
import { type GateWording, narrateGate } from './narration.js'
import { classifyPaywallState, type GateState, RECOVERY_TOOLS, type RecoveryTool } from './state.js'

/** A refused call: why, and the one step that mends it. */
export type PaywallGate = {
  kind: 'payment_required' | 'activation_required'
  state: GateState
  recoveryTool: RecoveryTool
  /** The product's reference. */
  product: string
  /** Empty if the backend gave no link. */
  checkoutUrl: string
  /** The narration, for a model or a person to read. */
  message: string
  /** The units left, and when the allowance is refilled. */
  remaining?: number
  resetsAt?: string
  balance?: CreditStanding
  plans?: PlanSummary[]
  productDetails?: { reference: string; name?: string | undefined }
  confirmationUrl?: string
}

/** The gate for a refusal. */
export function buildPaywallGate(
  productRef: string,
  limits: Limits,
  wording?: GateWording,
): PaywallGate {
  const state = classifyPaywallState(limits).kind
  const needsActivation = state === 'activation_required'
  const checkoutUrl = (needsActivation && limits.confirmationUrl) || limits.checkoutUrl || ''
  const { resetsAt, balance, plans, product, confirmationUrl } = limits
  return {
    kind: needsActivation ? 'activation_required' : 'payment_required',
    state,
    recoveryTool: RECOVERY_TOOLS[state],
    product: productRef,
    checkoutUrl,
    message: narrateGate(state, limits, checkoutUrl, wording),
    remaining: limits.remaining,
    ...(resetsAt && { resetsAt }),
    ...(balance && { balance }),
    ...(plans && { plans }),
    ...(product && { productDetails: product }),
    ...(confirmationUrl && { confirmationUrl }),
  }
}

/** The narration of a gate that was put together by hand. */
export function buildGateMessage(
  { kind }: { kind: GateState },
  gate: Partial<PaywallGate>,
): string {
  const { remaining = 0, resetsAt, balance, plans, productDetails: product } = gate
  const limits = { withinLimits: false, remaining, resetsAt, balance, plans, product }
  return narrateGate(kind, limits, gate.checkoutUrl ?? '')
}

/** Whether a tool result's `structuredContent` is a gate. */
export function isPaywallStructuredContent(value: unknown): value is PaywallGate {
  const kind = (value as Partial<PaywallGate> | null | undefined)?.kind
  return kind === 'payment_required' || kind === 'activation_required'
}

/** The least that a gate needs. The rest is filled in. */
export type PaywallGateInput = Pick<PaywallGate, 'kind' | 'product' | 'checkoutUrl' | 'message'> &
  Partial<PaywallGate>

export function completeGate(gate: PaywallGateInput): PaywallGate {
  const impliedState = gate.kind === 'activation_required' ? gate.kind : 'upgrade_required'
  const state = gate.state ?? impliedState
  return { ...gate, state, recoveryTool: gate.recoveryTool ?? RECOVERY_TOOLS[state] }
}

/** A gate, thrown: by `payable().function`, whose return value is the handler's own. */
export class PaywallError extends SolvaPayError {
  override name = 'PaywallError'
  readonly structuredContent: PaywallGate

  constructor(message: string, structuredContent: PaywallGateInput) {
    super(message, { code: structuredContent.kind })
    this.structuredContent = completeGate(structuredContent)
  }

  get checkoutUrl(): string {
    return this.structuredContent.checkoutUrl
  }
}
