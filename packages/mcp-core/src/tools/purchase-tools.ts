import { formatMoney, type PaymentIntent, type ProcessedPayment } from '@solvapay/core'
import * as z from 'zod'
import { narrated, type ToolResult } from '../results.js'
import { SelfService } from '../self-service.js'
import {
  type BuiltInTool,
  builtInTool,
  type Caller,
  productRef,
  READS,
  reference,
} from './built-in.js'
import { summarizeRenewal } from './summaries.js'

const FOR_A_WIDGET = { audience: 'ui' }
/** A client secret is of use only to a card form, so hosts keep these tools from the model. */
const FOR_A_CARD_FORM = { ...FOR_A_WIDGET, ui: { visibility: ['app'] } }
const CREATES = { destructiveHint: false, openWorldHint: true }

const purchaseRef = reference.describe('The purchase, as `manage_account` names it')

const OUTCOMES: Record<ProcessedPayment['status'], string> = {
  succeeded: 'The payment has arrived.',
  processing: 'The payment is still being processed. Ask again shortly.',
  timeout: 'Nobody has paid yet.',
  failed: 'The payment failed. Nothing was charged.',
  cancelled: 'The payment was cancelled. Nothing was charged.',
}

/** None of these charges a card: a payment intent waits for its owner to confirm it. */
export const PURCHASE_TOOLS: readonly BuiltInTool[] = [
  builtInTool({
    name: 'cancel_renewal',
    title: 'Cancel the renewal',
    description:
      'Stops a plan from renewing. The user keeps it until the end of the time that is paid for.',
    inputSchema: { purchaseRef, reason: z.string().max(500).optional() },
    annotations: { destructiveHint: true, idempotentHint: true, openWorldHint: true },
    meta: FOR_A_WIDGET,
    async run(caller, args) {
      const purchase = await selfService(caller).cancelRenewal(args)
      return narrated(summarizeRenewal(purchase), purchase)
    },
  }),

  builtInTool({
    name: 'reactivate_renewal',
    title: 'Resume the renewal',
    description:
      'Undoes a cancellation before the plan has ended, so that it renews at its usual price. ' +
      'Ask the user first. Charges nothing now.',
    inputSchema: { purchaseRef },
    annotations: { idempotentHint: true, openWorldHint: true },
    meta: FOR_A_WIDGET,
    async run(caller, args) {
      const purchase = await selfService(caller).reactivateRenewal(args)
      return narrated(summarizeRenewal(purchase), purchase)
    },
  }),

  builtInTool({
    name: 'create_checkout_session',
    title: 'Make a checkout link',
    description: 'Gives a new link at which the user can choose a plan and pay. Charges nothing.',
    inputSchema: { planRef: reference.optional(), productRef },
    annotations: CREATES,
    meta: FOR_A_WIDGET,
    async run(caller, { planRef }) {
      const { productRef } = caller
      const session = await selfService(caller).createCheckoutSession({ productRef, planRef })
      return narrated(`Ask the user to open ${session.checkoutUrl}`, session)
    },
  }),

  builtInTool({
    name: 'create_customer_session',
    title: 'Make an account link',
    description: "Gives a short-lived link to the user's own account page.",
    inputSchema: { productRef },
    annotations: READS,
    meta: FOR_A_WIDGET,
    async run({ solvaPay, customerRef, productRef }) {
      const session = await solvaPay.createCustomerSession({ customerRef, productRef })
      return narrated(`Ask the user to open ${session.customerUrl}`, session)
    },
  }),

  builtInTool({
    name: 'create_payment_intent',
    title: 'Prepare a payment for a plan',
    description: 'Prepares a payment that the user confirms in a card form. Charges nothing.',
    inputSchema: { planRef: reference, productRef, currency: z.string().length(3).optional() },
    annotations: CREATES,
    meta: FOR_A_CARD_FORM,
    async run(caller, args) {
      const { productRef } = caller
      const intent = await selfService(caller).createPaymentIntent({ ...args, productRef })
      return prepared(caller, intent)
    },
  }),

  builtInTool({
    name: 'create_topup_payment_intent',
    title: 'Prepare a payment for credit',
    description: 'Prepares a top-up that the user confirms in a card form. Charges nothing.',
    inputSchema: {
      amount: z.int().min(1).describe('In minor units: 1000 is $10.00'),
      currency: z.string().length(3),
      description: z.string().max(500).optional(),
    },
    annotations: CREATES,
    meta: FOR_A_CARD_FORM,
    async run(caller, args) {
      const { solvaPay, customerRef } = caller
      return prepared(caller, await solvaPay.createTopupPaymentIntent({ ...args, customerRef }))
    },
  }),

  builtInTool({
    name: 'process_payment',
    title: 'Wait for a payment',
    description: 'Waits briefly for a payment that the user has confirmed, and tells how it ended.',
    inputSchema: { paymentIntentId: reference, productRef, planRef: reference.optional() },
    annotations: READS,
    meta: FOR_A_CARD_FORM,
    async run(caller, payment) {
      const { solvaPay, customerRef, productRef } = caller
      const outcome = await solvaPay.processPaymentIntent({ ...payment, productRef, customerRef })
      return narrated(OUTCOMES[outcome.status], outcome)
    },
  }),
]

function selfService({ solvaPay, customerRef }: Caller): SelfService {
  return new SelfService(solvaPay, customerRef)
}

function prepared({ customerRef }: Caller, intent: PaymentIntent): ToolResult {
  const { amount, currency } = intent
  const payment = amount && currency ? `A payment of ${formatMoney(amount, currency)}` : 'A payment'
  const text = `${payment} is waiting for the user to confirm it. Nothing was charged.`
  return narrated(text, { ...intent, customerRef })
}
