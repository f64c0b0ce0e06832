import * as wire from '@solvapay/core/wire'
import { getProduct } from '../catalog/store.js'
import { getCustomer } from '../customers/store.js'
import { notFound } from '../errors.js'
import { invalidField } from '../http/errors.js'
import { route } from '../http/route.js'
import { findPayablePlan } from '../purchases/payable-plans.js'
import { checkoutUrl, openSession, type SessionSubject, shareSession } from './sessions.js'

export const checkoutRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/checkout-sessions',
    summary: 'Make a link to the checkout page',
    body: wire.checkoutSessionInput,
    status: 201,
    response: wire.checkoutSession,
    handle: ({ body: { customerRef, productRef, planRef, returnUrl, purpose, reuse }, write }) =>
      write(async (tx) => {
        if (productRef === undefined && (planRef !== undefined || purpose === undefined)) {
          throw invalidField('productRef', 'Required, unless the session is only for a top-up.')
        }
        await getCustomer(tx.db, customerRef)
        if (productRef !== undefined) {
          await getProduct(tx.db, productRef)
          const buyer = { customerRef, productRef }
          if (planRef !== undefined && !(await findPayablePlan(tx.db, buyer, planRef))) {
            throw notFound('Plan', planRef)
          }
        }
        const subject: SessionSubject = {
          customerRef,
          productRef: productRef ?? null,
          planRef: planRef ?? null,
          purpose: purpose ?? 'plan',
        }
        const session =
          reuse && returnUrl === undefined
            ? await shareSession(tx, subject)
            : await openSession(tx, { ...subject, openedBy: 'api', returnUrl: returnUrl ?? null })
        return { sessionId: session.id, checkoutUrl: checkoutUrl(tx, session) }
      }),
  }),
]
