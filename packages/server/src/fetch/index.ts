import type { CorsOptions } from './cors.js'
import { createRouteHandlers } from './handlers.js'

export { solvapayWebhook, type WebhookOptions } from '../webhooks/handlers.js'
export { createRouteHandlers, type FetchHandler, type FetchRouteOptions } from './handlers.js'
export type { CorsOptions }

// Handlers that are imported ready-made have nowhere but the module to keep a setting.
const cors: CorsOptions = {}

/** Sets the origins for the handlers below. Those of `createRouteHandlers` have their own. */
export function configureCors({ origins }: CorsOptions): void {
  cors.origins = origins
}

// Ready-made handlers, which take their settings from the environment.
const handlers = createRouteHandlers({ cors })

/** Starts a plan that is on sale, in place of the user's current one. */
export const activatePlan = handlers.activatePlan
/** Stops the renewal of one of the user's purchases. */
export const cancelRenewal = handlers.cancelRenewal
/** Whether the user may make a call to the query's `productRef`. */
export const checkLimits = handlers.checkLimits
/** The user's purchases that give access. */
export const checkPurchase = handlers.checkPurchase
/** A link at which the user can buy a plan or add credit. */
export const createCheckoutSession = handlers.createCheckoutSession
/** A short-lived link to the user's account page. */
export const createCustomerSession = handlers.createCustomerSession
/** Prepares the user's payment for a plan, for a card form of your own. */
export const createPaymentIntent = handlers.createPaymentIntent
/** Prepares the user's payment for credit, for a card form of your own. */
export const createTopupPaymentIntent = handlers.createTopupPaymentIntent
/** The user's wallet. */
export const customerBalance = handlers.customerBalance
/** Turns off the user's automatic top-up. */
export const disableAutoRecharge = handlers.disableAutoRecharge
/** The user's automatic top-up, if they have one. */
export const getAutoRecharge = handlers.getAutoRecharge
/** The seller's name and links. */
export const getMerchant = handlers.getMerchant
/** The user's saved card, or that they have none. */
export const getPaymentMethod = handlers.getPaymentMethod
/** The query's `productRef`, as a pricing page shows it. */
export const getProduct = handlers.getProduct
/** How much of their allowance the user has used. */
export const getUsage = handlers.getUsage
/** The plans on sale for the query's `productRef`. */
export const listPlans = handlers.listPlans
/** Waits briefly for one of the user's payments. */
export const processPayment = handlers.processPayment
/** Waits briefly for one of the user's top-ups. */
export const processTopupPayment = handlers.processTopupPayment
/** Undoes a cancellation, while its period lasts. */
export const reactivateRenewal = handlers.reactivateRenewal
/** Sets the user's automatic top-up. */
export const saveAutoRecharge = handlers.saveAutoRecharge
/** The user's `cus_…` reference, making them a customer if need be. */
export const syncCustomer = handlers.syncCustomer
/** Records usage against the user. */
export const trackUsage = handlers.trackUsage
