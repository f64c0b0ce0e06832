import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { findCustomer } from '../customers/store.js'
import { RequestError } from '../errors.js'
import type { FormFields } from '../http/body.js'
import { isPlaceholder } from '../mail/addresses.js'
import { assertOwnForm, type Visitor } from '../sign-in/browser-sessions.js'
import { actOnce, findSignedInCustomer } from '../sign-in/customers.js'
import type { Offer } from './offer.js'
import { collect, type Order, type OrderResult, placeOrder } from './order.js'
import type { SavedCardAccess } from './saved-card-forms.js'
import type { CheckoutSession } from './sessions.js'

/** Gives nothing if there is no saved card, or no way to send its holder a code. */
export async function savedCardAccess(
  context: Context,
  http: HttpContext,
  { card, session: { customerRef } }: Offer,
  visitor: Visitor,
): Promise<SavedCardAccess | undefined> {
  if (!card) return undefined
  const signedIn = await findSignedInCustomer(context, http)
  if (signedIn?.customer.reference === customerRef) {
    return { card, signedIn: true, formToken: signedIn.session.formToken }
  }
  const customer = await findCustomer(context.db, 'reference', customerRef)
  if (!context.mailer || !customer || isPlaceholder(customer.email)) return undefined
  return { card, signedIn: false, formToken: visitor.formToken }
}

interface PostedOrder {
  session: CheckoutSession
  order: Order
  fields: FormFields
}

/** Charges the saved card, if its holder's own browser asks. Not for use in a transaction. */
export async function payWithSavedCard(
  context: Context,
  http: HttpContext,
  { session, order, fields }: PostedOrder,
): Promise<OrderResult> {
  const { customerRef } = session
  const signedIn = await findSignedInCustomer(context, http)
  if (signedIn?.customer.reference !== customerRef) {
    const message = 'To use the saved card, first ask for a code by email. Nothing was charged.'
    throw new RequestError(403, 'not_signed_in', message)
  }
  assertOwnForm(signedIn.session, http.req.raw, fields.formToken ?? '')

  const form = { customerRef, path: session.id, fields }
  const placed = await actOnce(context, form, (tx) => placeOrder(tx, session, order))
  const result = await collect(context, placed)
  if (!result.needsCardholder) return result

  // The processor's own page can put the bank's questions.
  const inPerson = { ...order, savedCardId: undefined }
  return collect(context, await context.transaction((tx) => placeOrder(tx, session, inPerson)))
}
