import { type Limits, type MaybePromise, SolvaPayError } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import { readExtra, type ToolExtra } from '../call.js'
import { reportFault } from '../faults.js'
import { buildPaywallGate, PaywallError, type PaywallGate } from '../gate/gate.js'
import { joinParts } from '../gate/phrases.js'
import { assertSelling, maySell, type Selling } from '../gate/selling.js'
import { paywallToolResult } from '../gate/tool-result.js'
import { identifyCaller } from '../identity.js'
import type { GetCustomerRef, HeldDecision, SolvaPayLike, ToolArgs } from '../paywall.js'
import {
  asSent,
  type ContentBlock,
  invalidResult,
  isErrorValue,
  type ToolResult,
  toToolResult,
} from '../results.js'
import {
  createResponseContext,
  type NudgeSpec,
  type Requests,
  type ResponseContext,
  type ResponseResult,
} from './context.js'
import { type Attempt, runHeld, type Units, unitsFor } from './deliver.js'
import { assertObjectSchema, conform, type ObjectSchema } from './schema.js'
import { wordGate, wordNudge } from './wording.js'

const NOT_COVERED = 'Your plan does not cover this call.'

/** A paid tool's work: it returns `ctx.respond(…)`, or an MCP error result, which is free. */
export type PayableHandler<Args = ToolArgs, Data = unknown> = (
  args: Args,
  ctx: ResponseContext<Data>,
) => MaybePromise<ResponseResult<Data> | { isError: true; content: ContentBlock[] }>

/** What a paid tool costs, who pays for it, and what its result must be. */
export interface PayableHandlerOptions<Args = ToolArgs> {
  /** The product's reference. */
  product: string
  /** The units to hold before the handler runs. The default is 1. */
  units?: Units<Args> | undefined
  /** Names the customer when no verified token does. Null, or a throw, refuses the call. */
  getCustomerRef?: GetCustomerRef<Args> | undefined
  /** Charges for a handler that succeeds after the call was cancelled: one that sends mail, say. */
  chargeIfCancelled?: boolean | undefined
  /** False for a host that forbids selling: gates and nudges then have no price, plan list or link. */
  selling?: Selling | undefined
  /** The product that the account tools assume. A gate for another tells the model to name it. */
  defaultProduct?: string | undefined
  /** The tool's name, for the ledger. */
  tool?: string | undefined
  outputSchema?: ObjectSchema | undefined
  /** For an adapter: what else its clients would hold against data that fits `outputSchema`. */
  checkOutput?: ((data: unknown) => string[]) | undefined
}

/** A tool callback that holds the funds, runs `handler`, and charges only for a delivered result. */
export function buildPayableHandler<Args = ToolArgs>(
  solvaPay: SolvaPayLike,
  options: PayableHandlerOptions<Args>,
  handler: PayableHandler<Args>,
): (args: Args, extra?: ToolExtra) => Promise<ToolResult> {
  const { product, defaultProduct, tool, outputSchema, getCustomerRef, chargeIfCancelled } = options
  if (outputSchema) assertObjectSchema(outputSchema)
  assertSelling(options.selling)

  function rethrowReported(error: unknown): never {
    throw reportFault(error, solvaPay.logger)
  }

  return async (args, given) => {
    const extra = readExtra(given)
    const identity = await identifyCaller({
      extra,
      getCustomerRef: getCustomerRef && (() => getCustomerRef(args, extra)),
    })
    const selling = await maySell(options.selling, extra)
    const audience = { selling, defaultProduct }
    const refuse = (gate: PaywallGate, limits?: Limits, cause?: string) =>
      paywallToolResult(wordGate(audience, gate, limits, cause), {
        hasOutputSchema: !!outputSchema,
      })

    const units = await unitsFor(options.units, args)
    const decision = await solvaPay.paywall
      .hold({}, { product, tool, units }, () => identity)
      .catch(rethrowReported)
    const { limits } = decision
    if (decision.outcome === 'gate') return refuse(decision.gate, limits)

    const requests: Requests = { blocks: [] }
    const ctx = createResponseContext(solvaPay, product, decision, { extra, selling }, requests)
    const word: WordNudge = (nudge, charged = units) =>
      wordNudge(audience, nudge, { product, limits, units: charged })
    try {
      return await runHeld(decision, { signal: extra?.signal, chargeIfCancelled }, async () => {
        const returned = await handler(args, ctx)
        if (requests.gate) ctx.gate(requests.gate.reason)
        return render(returned, requests.blocks, options, word)
      })
    } catch (error) {
      if (requests.gate) {
        const link = selling
          ? await checkoutLink(solvaPay, product, decision).catch(rethrowReported)
          : ''
        const gate = raisedGate(product, limits, link, requests.gate.reason)
        // The merchant's reason may sell, so ours replaces it where that is forbidden.
        return refuse(gate, limits, NOT_COVERED)
      }
      if (error instanceof PaywallError) return refuse(error.structuredContent)
      // As from `ctx.customer.fresh()`. The handler's own errors are its own to log.
      if (error instanceof SolvaPayError) rethrowReported(error)
      throw error
    }
  }
}

type WordNudge = (nudge: NudgeSpec, units: number | undefined) => NudgeSpec | undefined

async function render(
  returned: unknown,
  emitted: ContentBlock[],
  { outputSchema, checkOutput }: Pick<PayableHandlerOptions, 'outputSchema' | 'checkOutput'>,
  word: WordNudge,
): Promise<Attempt<ToolResult>> {
  if (isErrorValue(returned)) return failure(returned)
  if (!isRecord(returned) || returned.__solvapayResponse !== true) {
    throw invalidResult('is not an envelope. A payable handler must return ctx.respond(data).')
  }
  const { data: given, options = {} } = returned as unknown as ResponseResult
  // Another tool's error result, passed on.
  if (isRecord(given) && isErrorValue(given) && Array.isArray(given.content)) return failure(given)

  let data = asSent(given)
  if (outputSchema) {
    data = asSent(await conform(outputSchema, data))
    // The server checks what we give it once more, and a schema that transforms can fail then.
    await conform(outputSchema, data)
    const objections = checkOutput?.(data) ?? []
    if (objections.length > 0) {
      throw invalidResult(`does not match its outputSchema: ${objections.join('; ')}`)
    }
  }
  const nudge = options.nudge && word(options.nudge, options.units)
  const text = joinParts('\n\n', options.text ?? JSON.stringify(data), nudge?.message)
  const value: ToolResult = {
    content: [{ type: 'text', text }, ...emitted],
    ...(isRecord(data) && { structuredContent: data }),
    ...(nudge && { _meta: { 'com.solvapay/nudge': nudge } }),
  }
  return { value, succeeded: true, units: options.units }
}

function failure(result: unknown): Attempt<ToolResult> {
  return { value: toToolResult(result), succeeded: false }
}

async function checkoutLink(
  solvaPay: SolvaPayLike,
  productRef: string,
  { customerRef }: HeldDecision,
): Promise<string> {
  const session = await solvaPay.createCheckoutSession({ customerRef, productRef, reuse: true })
  return session.checkoutUrl
}

function raisedGate(
  productRef: string,
  limits: Limits,
  checkoutUrl: string,
  reason = NOT_COVERED,
): PaywallGate {
  const refused: Limits = { ...limits, withinLimits: false, reason: 'allowance_spent', checkoutUrl }
  const cause = /[.!?]$/.test(reason) ? reason : `${reason}.`
  return buildPaywallGate(productRef, refused, { cause })
}
