import * as server from '@solvapay/server'
import { changingPurchases } from './purchases.js'
import { helper } from './result.js'

// Each takes the request, a body if it writes, and options. It gives data, or a NextResponse error.

/** The request's verified user. */
export const getAuthenticatedUser = helper(server.getAuthenticatedUserCore)
/** The user's `cus_…` reference, making them a customer if need be. */
export const syncCustomer = helper(server.syncCustomerCore)
/** The user's wallet. */
export const getCustomerBalance = helper(server.getCustomerBalanceCore)
/** The user's saved card, or that they have none. */
export const getPaymentMethod = helper(server.getPaymentMethodCore)
/** A short-lived link to the user's account page. */
export const createCustomerSession = helper(server.createCustomerSessionCore)

/** Starts a plan that is on sale, in place of the user's current one. */
export const activatePlan = changingPurchases(server.activatePlanCore)
/** Stops the renewal of one of the user's purchases. */
export const cancelRenewal = changingPurchases(server.cancelPurchaseCore)
/** Undoes a cancellation, while its period lasts. */
export const reactivateRenewal = changingPurchases(server.reactivatePurchaseCore)

/** A link at which the user can buy a plan or add credit. */
export const createCheckoutSession = changingPurchases(server.createCheckoutSessionCore)
/** Prepares the user's payment for a plan, for a card form of your own. */
export const createPaymentIntent = changingPurchases(server.createPaymentIntentCore)
/** Prepares the user's payment for credit, for a card form of your own. */
export const createTopupPaymentIntent = changingPurchases(server.createTopupPaymentIntentCore)
/** Waits briefly for one of the user's payments. */
export const processPaymentIntent = changingPurchases(server.processPaymentIntentCore)
/** Waits briefly for one of the user's top-ups. */
export const processTopupPaymentIntent = changingPurchases(server.processTopupPaymentIntentCore)

/** The user's automatic top-up, if they have one. */
export const getAutoRecharge = helper(server.getAutoRechargeCore)
/** Sets the user's automatic top-up. */
export const saveAutoRecharge = helper(server.saveAutoRechargeCore)
/** Turns off the user's automatic top-up. */
export const disableAutoRecharge = helper(server.disableAutoRechargeCore)

/** Records usage against the user. */
export const trackUsage = changingPurchases(server.trackUsageCore)

/** The plans on sale for the query's `productRef`. */
export const listPlans = helper(server.listPlansCore)
/** The query's `productRef`, as a pricing page shows it. */
export const getProduct = helper(server.getProductCore)
/** The seller's name and links. */
export const getMerchant = helper(server.getMerchantCore)
