import { sha256Hex } from '@solvapay/core'
import {
  checkPurchaseCore,
  type ErrorResult,
  getAuthenticatedUserCore,
  isErrorResult,
  type RouteOptions,
} from '@solvapay/server'
import { type DeduplicationOptions, PurchaseCache } from './purchase-cache.js'
import { helper } from './result.js'

/** The options of `checkPurchase`. */
export interface CheckPurchaseOptions extends RouteOptions {
  /** Reuses a user's recent answer. Without it, every call asks the backend. */
  deduplication?: DeduplicationOptions | undefined
}

// In the module, since the functions that clear it take no instance. It stays empty unless asked for.
const cache = new PurchaseCache()

/** The user's purchases that give access. */
export const checkPurchase = helper(
  async (request: Request, options: CheckPurchaseOptions = {}) => {
    if (!options.deduplication) return checkPurchaseCore(request, options)

    const user = await getAuthenticatedUserCore(request, options)
    if (isErrorResult(user)) return user
    return cache.read(ownerOf(options), user.userId, options.deduplication, () =>
      checkPurchaseCore(request, { ...options, getUser: () => user }),
    )
  },
)

/** Forgets the answer that `checkPurchase` has kept for one user. */
export function clearPurchaseCache(userId: string): void {
  cache.forget(userId)
}

/** Forgets every answer that `checkPurchase` has kept. */
export function clearAllPurchaseCache(): void {
  cache.forgetAll()
}

/** How many answers `checkPurchase` is waiting for, and how many it has kept. */
export function getPurchaseCacheStats(): { inFlight: number; cached: number } {
  return cache.stats()
}

/** A helper after which the user's purchases may differ, so that their cached answer is dropped. */
export function changingPurchases<Body, Options extends RouteOptions, Data>(
  route: (request: Request, body: Body, options?: Options) => Promise<Data | ErrorResult>,
) {
  return helper(async (request: Request, body: Body, options?: Options) => {
    const result = await route(request, body, options)
    if (cache.isEmpty) return result
    const user = await getAuthenticatedUserCore(request, options)
    if (!isErrorResult(user)) cache.forget(user.userId)
    return result
  })
}

function ownerOf({ solvaPay }: RouteOptions): unknown {
  return solvaPay ?? sha256Hex(process.env.SOLVAPAY_SECRET_KEY ?? '')
}
