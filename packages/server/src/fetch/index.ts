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

/** Ready-made handlers, which take their settings from the environment. */
export const {
  activatePlan,
  cancelRenewal,
  checkLimits,
  checkPurchase,
  createCheckoutSession,
  createCustomerSession,
  createPaymentIntent,
  createTopupPaymentIntent,
  customerBalance,
  disableAutoRecharge,
  getAutoRecharge,
  getMerchant,
  getPaymentMethod,
  getProduct,
  getUsage,
  listPlans,
  processPayment,
  processTopupPayment,
  reactivateRenewal,
  saveAutoRecharge,
  syncCustomer,
  trackUsage,
} = createRouteHandlers({ cors })
