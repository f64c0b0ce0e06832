import * as server from '@solvapay/server'
import { changingPurchases } from './purchases.js'
import { helper } from './result.js'

// Each takes the request, a body if it writes, and options. It gives data, or a NextResponse error.

export const getAuthenticatedUser = helper(server.getAuthenticatedUserCore)
export const syncCustomer = helper(server.syncCustomerCore)
export const getCustomerBalance = helper(server.getCustomerBalanceCore)
export const getPaymentMethod = helper(server.getPaymentMethodCore)
export const createCustomerSession = helper(server.createCustomerSessionCore)

export const activatePlan = changingPurchases(server.activatePlanCore)
export const cancelRenewal = changingPurchases(server.cancelPurchaseCore)
export const reactivateRenewal = changingPurchases(server.reactivatePurchaseCore)

export const createCheckoutSession = changingPurchases(server.createCheckoutSessionCore)
export const createPaymentIntent = changingPurchases(server.createPaymentIntentCore)
export const createTopupPaymentIntent = changingPurchases(server.createTopupPaymentIntentCore)
export const processPaymentIntent = changingPurchases(server.processPaymentIntentCore)
export const processTopupPaymentIntent = changingPurchases(server.processTopupPaymentIntentCore)

export const getAutoRecharge = helper(server.getAutoRechargeCore)
export const saveAutoRecharge = helper(server.saveAutoRechargeCore)
export const disableAutoRecharge = helper(server.disableAutoRechargeCore)

export const trackUsage = changingPurchases(server.trackUsageCore)

export const listPlans = helper(server.listPlansCore)
export const getProduct = helper(server.getProductCore)
export const getMerchant = helper(server.getMerchantCore)
