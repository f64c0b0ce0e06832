import { invalidOption, type Limits, type MaybePromise } from '@solvapay/core'
import { readExtra, type ToolExtra } from '../call.js'
import type { PaywallGate } from './gate.js'
import { narrateLimit } from './narration.js'

/** Whether prices, plans and links may be shown: always, never, or as each request's host allows. */
export type Selling = boolean | ((extra?: ToolExtra) => MaybePromise<boolean>)

export function assertSelling(selling: Selling | undefined): void {
  if (!['undefined', 'boolean', 'function'].includes(typeof selling)) {
    throw invalidOption('selling must be true, false or a function.')
  }
}

/** Whether this request's host may be shown prices, plans and links. */
export async function maySell(selling: Selling = true, extra?: ToolExtra): Promise<boolean> {
  return typeof selling === 'function' ? Boolean(await selling(readExtra(extra))) : selling
}

/** The gate for a host that forbids selling. Its fields are picked, so that a new one cannot leak. */
export function withoutOffer(gate: PaywallGate, limits?: Limits, cause?: string): PaywallGate {
  const { kind, state, product, remaining, resetsAt, productDetails } = gate
  const known = limits ?? {
    withinLimits: false,
    remaining: remaining ?? -1,
    resetsAt,
    product: productDetails,
  }
  return {
    kind,
    state,
    recoveryTool: 'manage_account',
    product,
    checkoutUrl: '',
    message: narrateLimit(state, known, cause),
    ...(remaining !== undefined && { remaining }),
    ...(resetsAt && { resetsAt }),
    ...(productDetails && { productDetails }),
  }
}
