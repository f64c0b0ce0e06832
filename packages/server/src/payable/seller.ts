import type {
  CustomerRefResult,
  HeldDecision,
  Paywall,
  ToolArgs,
  ToolExtra,
} from '@solvapay/mcp-core'
import { unitsFor } from '@solvapay/mcp-core/internal'
import type { SolvaPayClient } from '../api/client.js'
import type { Authenticate } from '../auth/authenticate.js'
import type { HasHeaders } from '../auth/user.js'
import type { Logger } from '../config.js'
import { resolveProduct } from '../paywall.js'
import type { CallOptions, PayableOptions, PriceOptions, RequestOptions } from './options.js'
import { Refusal } from './refusal.js'

export interface SellerParts {
  paywall: Paywall
  apiClient: SolvaPayClient
  authenticate: Authenticate
  logger: Logger
}

export interface Sale {
  hold: HeldDecision
  chargeIfCancelled: boolean | undefined
}

/** What every adapter does first: settles its options against the payable's, and holds the funds. */
export class Seller {
  readonly parts: SellerParts
  readonly product: string
  readonly #shared: PayableOptions

  constructor(parts: SellerParts, shared: PayableOptions) {
    this.parts = parts
    this.product = resolveProduct(shared.productRef ?? shared.product)
    this.#shared = shared
  }

  /** For a tool or a function. A gate is thrown. */
  holdForCall<Args>(
    options: CallOptions<Args>,
    name: string,
    args: ToolArgs,
    extra?: ToolExtra,
  ): Promise<Sale> {
    const getCustomerRef = options.getCustomerRef ?? this.#shared.getCustomerRef
    const identify = getCustomerRef && (() => getCustomerRef(args as Args & ToolArgs, extra))
    return this.#hold(options, name, args, identify, extra)
  }

  /** For an HTTP request, whose arguments never name the customer. A gate is thrown. */
  async holdForRequest<Args, Incoming extends HasHeaders>(
    options: RequestOptions<Args, Incoming>,
    name: string,
    request: Incoming,
    readArgs: () => unknown,
  ): Promise<Sale> {
    const getCustomerRef = options.getCustomerRef ?? this.#shared.getCustomerRef
    const identity = getCustomerRef
      ? await getCustomerRef(request as Incoming & ToolArgs)
      : (await this.parts.authenticate(request)).userId
    return this.#hold(options, name, (await readArgs()) as ToolArgs, () => identity)
  }

  async #hold<Args>(
    options: PriceOptions<Args>,
    name: string,
    args: ToolArgs,
    identify: (() => CustomerRefResult) | undefined,
    extra?: ToolExtra,
  ): Promise<Sale> {
    const { plan, usageType, ...shared } = this.#shared
    const units = await unitsFor(options.units ?? shared.units, args as Args & ToolArgs)
    const tool = options.tool ?? shared.tool ?? (name || undefined)
    const order = { product: this.product, plan, usageType, units, tool, extra }

    const hold = await this.parts.paywall.hold(args, order, identify)
    if (hold.outcome === 'gate') throw new Refusal(hold)
    return { hold, chargeIfCancelled: options.chargeIfCancelled ?? shared.chargeIfCancelled }
  }
}
