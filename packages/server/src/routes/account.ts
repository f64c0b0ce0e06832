import type { Balance, CustomerSession, PaymentMethod, Purchase } from '@solvapay/core'
import type { User } from '../auth/user.js'
import { answer, asCustomer, type RouteOptions, type RouteResult, userOf } from './route.js'

/** A user, and their purchases that give access. */
export interface PurchaseCheck {
  customerRef: string
  email: string
  name: string
  /** Those that give access: active, on trial, or with a renewal that is being retried. */
  purchases: Purchase[]
}

const GIVES_ACCESS: Purchase['status'][] = ['active', 'trialing', 'past_due']

/** The request's verified user. It asks nothing of the backend. */
export function getAuthenticatedUserCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<User> {
  return answer('Get user', options, () => userOf(request, options))
}

/** The user's `cus_…` reference. */
export function syncCustomerCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<string> {
  return asCustomer('Sync customer', request, options, async ({ customerRef }) => customerRef)
}

/** The user's purchases that give access. */
export function checkPurchaseCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<PurchaseCheck> {
  return asCustomer('Check purchase', request, options, async ({ solvaPay, customerRef }) => {
    const { email, name, purchases = [] } = await solvaPay.getCustomer({ customerRef })
    const live = purchases.filter(({ status }) => GIVES_ACCESS.includes(status))
    return { customerRef, email, name, purchases: live }
  })
}

/** The user's wallet. */
export function getCustomerBalanceCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<Balance> {
  return asCustomer('Get balance', request, options, ({ solvaPay, customerRef }) =>
    solvaPay.getCustomerBalance({ customerRef }),
  )
}

/** The user's saved card, or that they have none. */
export function getPaymentMethodCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<PaymentMethod> {
  return asCustomer('Get payment method', request, options, ({ solvaPay, customerRef }) =>
    solvaPay.getPaymentMethod({ customerRef }),
  )
}

/** A short-lived link to the user's account page. */
export function createCustomerSessionCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<CustomerSession> {
  return asCustomer('Create customer session', request, options, (caller) => {
    const { solvaPay, customerRef, idempotencyKey } = caller
    return solvaPay.createCustomerSession({ customerRef, idempotencyKey })
  })
}
