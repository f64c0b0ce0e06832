export type { PurchaseCheck, RouteOptions, User } from '@solvapay/server'
export * from './helpers.js'
export * from './middleware.js'
export type { DeduplicationOptions } from './purchase-cache.js'
export {
  type CheckPurchaseOptions,
  checkPurchase,
  clearAllPurchaseCache,
  clearPurchaseCache,
  getPurchaseCacheStats,
} from './purchases.js'
export type { ErrorResponse, HelperResult } from './result.js'
