import type {
  ActivationInput,
  AutoRecharge,
  AutoRechargeInput,
  CheckoutSession,
  CheckoutSessionInput,
  Payment,
  PaymentIntent,
  PaymentMethod,
  ProcessedPayment,
  RefundInput,
  Reversal,
  SaveAutoRechargeInput,
} from '@solvapay/core'
import type { Idempotent, PageInput, Requests } from './requests.js'
import { path } from './transport.js'

/** How much credit a customer is to buy. */
export interface TopupInput {
  customerRef: string
  /** In minor units. */
  amount: number
  currency: string
  description?: string | undefined
  /** Takes effect once this payment has saved the card. */
  autoRecharge?: AutoRechargeInput | undefined
}

/** The payment to wait for, and whose it must be. */
export interface ProcessPaymentInput {
  paymentIntentId: string
  customerRef: string
  productRef?: string | undefined
  planRef?: string | undefined
}

/** Some payments, and how many there are in all. */
export interface PaymentPage {
  payments: Payment[]
  total: number
  limit: number
  offset: number
}

export interface PaymentsApi {
  createCheckoutSession(input: Idempotent<CheckoutSessionInput>): Promise<CheckoutSession>
  /** A payment for a plan, which the customer confirms in the processor's card form. */
  createPaymentIntent(
    input: Idempotent<ActivationInput & { currency?: string | undefined }>,
  ): Promise<PaymentIntent>
  createTopupPaymentIntent(input: Idempotent<TopupInput>): Promise<PaymentIntent>
  getPaymentIntent(paymentIntentId: string): Promise<PaymentIntent>
  /** Waits briefly for a payment's outcome. It charges nothing itself. */
  processPaymentIntent(input: ProcessPaymentInput): Promise<ProcessedPayment>
  getPaymentMethod(input: { customerRef: string }): Promise<PaymentMethod>
  getAutoRecharge(input: { customerRef: string }): Promise<AutoRecharge>
  saveAutoRecharge(input: Idempotent<SaveAutoRechargeInput>): Promise<AutoRecharge>
  disableAutoRecharge(input: Idempotent<{ customerRef: string }>): Promise<{ success: boolean }>
  /** The hosted service has no route for this method, nor for the next two. */
  listPayments(input?: { customerRef?: string | undefined } & PageInput): Promise<PaymentPage>
  getPayment(paymentRef: string): Promise<Payment>
  refundPayment(input: Idempotent<RefundInput & { paymentRef: string }>): Promise<Reversal>
}

export function paymentsApi({ send, get, post, put }: Requests): PaymentsApi {
  // The API demands a key. An invented one makes each call a payment of its own.
  const createIntent = ({ idempotencyKey = crypto.randomUUID(), ...body }: Idempotent<object>) =>
    send<PaymentIntent>('POST', '/payment-intents', { body, idempotencyKey })

  return {
    createCheckoutSession: (input) => post('/checkout-sessions', input),
    createPaymentIntent: createIntent,
    async createTopupPaymentIntent(input) {
      const topup = { ...input, currency: input.currency?.toUpperCase(), purpose: 'credit_topup' }
      return createIntent(topup)
    },
    getPaymentIntent: async (paymentIntentId) => get(path`/payment-intents/${paymentIntentId}`),
    processPaymentIntent: async ({ paymentIntentId, ...input }) =>
      post(path`/payment-intents/${paymentIntentId}/process`, input),
    getPaymentMethod: ({ customerRef }) => get('/payment-method', { customerRef }),
    getAutoRecharge: ({ customerRef }) => get('/auto-recharge', { customerRef }),
    saveAutoRecharge: (input) =>
      put('/auto-recharge', { triggerType: 'balance', ...input } as object),
    disableAutoRecharge: ({ customerRef, idempotencyKey }) =>
      send('DELETE', '/auto-recharge', { query: { customerRef }, idempotencyKey }),
    listPayments: (query) => get('/payments', { ...query }),
    getPayment: async (paymentRef) => get(path`/payments/${paymentRef}`),
    refundPayment: async ({ paymentRef, ...refund }) =>
      post(path`/payments/${paymentRef}/refunds`, refund),
  }
}
