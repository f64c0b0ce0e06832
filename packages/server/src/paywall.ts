import {
  fromMicroUnits,
  invalidOption,
  type Limits,
  SolvaPayError,
  toMicroUnits,
} from '@solvapay/core'
import { type Deadline, isRecord, readEnv, withDeadline } from '@solvapay/core/client'
import {
  type AllowDecision,
  buildPaywallGate,
  type DecideOptions,
  type GateDecision,
  type GetCustomerRef,
  type HeldDecision,
  type Paywall,
  type ToolArgs,
} from '@solvapay/mcp-core'
import { identifyCaller, readExtra } from '@solvapay/mcp-core/internal'
import type { HoldBackend, Reservation } from './holds/backend.js'
import type { Settlements } from './holds/settlements.js'

/** The platform's limit. It is checked here too, so that one call cannot overfill a shared request. */
const MAX_NAME_LENGTH = 256

interface Parts {
  settlements: Settlements
  backend(deadline: Deadline): Promise<HoldBackend>
  timeoutMs: number
}

export function resolveProduct(product: string | undefined): string {
  const productRef = product || readEnv('SOLVAPAY_PRODUCT')
  if (productRef) return productRef
  throw invalidOption('There is no product. Pass product, or set SOLVAPAY_PRODUCT.')
}

export function createPaywall({ settlements, backend, timeoutMs }: Parts): Paywall {
  return {
    async decide(args, options = {}, getCustomerRef) {
      const request = { ...(await readRequest(args, options, getCustomerRef)), tool: undefined }
      const { customerRef, limits } = await withDeadline(timeoutMs, async (deadline) =>
        (await backend(deadline)).check(request, deadline),
      )
      return limits.withinLimits === true
        ? allow(args, customerRef, limits)
        : gate(request.productRef, customerRef, limits)
    },

    async hold(args, options = {}, getCustomerRef) {
      const request = { ...(await readRequest(args, options, getCustomerRef)), tool: options.tool }
      const { customerRef, limits, reservation } = await withDeadline(
        timeoutMs,
        async (deadline) => {
          const result = await (await backend(deadline)).hold(request, deadline)
          // Granted after the caller had their error, so nobody else will end it.
          if (deadline.expired && result.reservation) {
            void settlements.release(result.reservation, result.customerRef)
          }
          return result
        },
      )
      if (!reservation) return gate(request.productRef, customerRef, limits)
      return {
        ...allow(args, customerRef, limits),
        ...endings(settlements, reservation, customerRef, request.units),
      }
    },
  }
}

async function readRequest(
  args: ToolArgs = {},
  { product, plan, usageType, units = 1, extra }: DecideOptions,
  getCustomerRef: GetCustomerRef | undefined,
) {
  const identity = await identifyCaller({
    args,
    extra,
    getCustomerRef: getCustomerRef && (() => getCustomerRef(args, readExtra(extra))),
  })
  if (identity.length > MAX_NAME_LENGTH) {
    const message = `Unauthorized: a customer reference has at most ${MAX_NAME_LENGTH} characters.`
    throw new SolvaPayError(message, { code: 'unauthenticated' })
  }
  return {
    identity,
    productRef: resolveProduct(product),
    planRef: plan,
    meterName: usageType,
    units: checkedUnits(units),
  }
}

function checkedUnits(units: number): number {
  return fromMicroUnits(toMicroUnits(units))
}

function allow(args: ToolArgs | undefined, customerRef: string, limits: Limits): AllowDecision {
  // Wherever the arguments name a customer, the handler finds the one who pays.
  const payer = { customer_ref: customerRef }
  const auth = { ...(isRecord(args?.auth) && args.auth), ...payer }
  return {
    outcome: 'allow',
    args: { ...args, ...(args?.customer_ref !== undefined && payer), auth },
    limits,
    customerRef,
  }
}

function gate(productRef: string, customerRef: string, limits: Limits): GateDecision {
  return { outcome: 'gate', gate: buildPaywallGate(productRef, limits), limits, customerRef }
}

/** The two ways to end a hold, of which only the first called takes effect. */
function endings(
  settlements: Settlements,
  reservation: Reservation,
  customerRef: string,
  heldUnits: number,
): Pick<HeldDecision, 'capture' | 'release'> {
  let ended: { by: 'capture' | 'release'; settled: Promise<void> } | undefined

  async function release(): Promise<void> {
    ended ??= { by: 'release', settled: settlements.release(reservation, customerRef) }
    await ended.settled
  }

  const capture: HeldDecision['capture'] = async ({ units = heldUnits } = {}) => {
    if (ended?.by === 'release') {
      throw new SolvaPayError('This hold was released, and cannot be captured.', {
        code: 'hold_released',
      })
    }
    try {
      ended ??= {
        by: 'capture',
        settled: settlements.capture(reservation, checkedUnits(units), customerRef),
      }
    } catch (invalidUnits) {
      await release()
      throw invalidUnits
    }
    await ended.settled
  }

  return { capture, release }
}
