import {
  type CheckoutSession,
  type CheckoutSessionInput,
  NotFoundError,
  type PaymentIntent,
  type Plan,
  type Purchase,
} from '@solvapay/core'
import type { SolvaPayLike } from './paywall.js'

type Key = { idempotencyKey?: string | undefined }
type PurchaseChoice = Key & { purchaseRef: string }
type PlanChoice = Key & { productRef: string; planRef: string }

/** The plans that a customer may choose. A hidden plan is the merchant's to give, and metadata theirs to read. */
export async function plansOnSale(solvaPay: SolvaPayLike, productRef: string): Promise<Plan[]> {
  const plans = await solvaPay.listPlans(productRef)
  return plans
    .filter((plan) => plan.isActive && !plan.hidden)
    .map(({ metadata: _metadata, ...plan }) => plan)
}

/**
 * What a customer may ask for themselves. The secret key reaches every plan and every purchase, so
 * a reference that a customer typed is checked here before it is sent on. What is not theirs to
 * name gets the same answer as what does not exist.
 */
export class SelfService {
  readonly #solvaPay: SolvaPayLike
  readonly #customerRef: string

  constructor(solvaPay: SolvaPayLike, customerRef: string) {
    this.#solvaPay = solvaPay
    this.#customerRef = customerRef
  }

  async cancelRenewal(input: PurchaseChoice & { reason?: string | undefined }): Promise<Purchase> {
    await this.#assertOwns(input.purchaseRef)
    return this.#solvaPay.cancelPurchase(input)
  }

  async reactivateRenewal(input: PurchaseChoice): Promise<Purchase> {
    await this.#assertOwns(input.purchaseRef)
    return this.#solvaPay.reactivatePurchase(input)
  }

  async createCheckoutSession(
    input: Key & Omit<CheckoutSessionInput, 'customerRef'>,
  ): Promise<CheckoutSession> {
    if (input.planRef !== undefined) await this.#assertOnSale(input.productRef, input.planRef)
    return this.#solvaPay.createCheckoutSession({ ...input, customerRef: this.#customerRef })
  }

  async createPaymentIntent(
    input: PlanChoice & { currency?: string | undefined },
  ): Promise<PaymentIntent> {
    await this.#assertOnSale(input.productRef, input.planRef)
    return this.#solvaPay.createPaymentIntent({ ...input, customerRef: this.#customerRef })
  }

  async #assertOnSale(productRef: string | undefined, planRef: string): Promise<void> {
    const plans = productRef === undefined ? [] : await plansOnSale(this.#solvaPay, productRef)
    if (!plans.some(({ reference }) => reference === planRef)) throw notFound('Plan')
  }

  async #assertOwns(purchaseRef: string): Promise<void> {
    const { purchases = [] } = await this.#solvaPay.getCustomer({ customerRef: this.#customerRef })
    if (purchases.some(({ reference }) => reference === purchaseRef)) return

    // A customer's record lists only live purchases, and one that has ended is still theirs.
    const ended = await this.#solvaPay.getPurchase(purchaseRef).catch((error) => {
      if (error instanceof NotFoundError) return undefined
      throw error
    })
    if (ended?.customerRef !== this.#customerRef) throw notFound('Purchase')
  }
}

function notFound(noun: 'Plan' | 'Purchase'): NotFoundError {
  const code = `${noun.toLowerCase()}_not_found`
  return new NotFoundError(`${noun} not found`, { status: 404, code })
}
