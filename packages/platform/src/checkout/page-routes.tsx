import type { CardOutcome } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import * as z from 'zod'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { RequestError } from '../errors.js'
import { type FormFields, readForm } from '../http/body.js'
import type { HttpEnv } from '../http/env.js'
import { parseInput } from '../http/route.js'
import { invalidAmount, readFormAmount } from '../money/typed-amount.js'
import { errorPage } from '../pages/error-page.js'
import { Notice, type Problem, seeOther, sendPage } from '../pages/layout.js'
import { isAnyProcessing } from '../payments/advance.js'
import { withDone } from '../portal/paths.js'
import { keyPath } from '../pricing/paths.js'
import { visitorOf } from '../sign-in/browser-sessions.js'
import { takeSignInStep } from '../sign-in/customer-steps.js'
import { findSignedInCustomer } from '../sign-in/customers.js'
import { describeDecline, sendConfirming } from './notices.js'
import { loadOffer } from './offer.js'
import { collect, type Order, pendingPayments, placeOrder, takingsOf } from './order.js'
import { CheckoutPage, DonePage } from './pages.js'
import { payWithSavedCard, savedCardAccess } from './saved-card.js'
import { CHECKOUT_SIGN_IN_PATH } from './saved-card-forms.js'
import {
  CHECKOUT_PATH,
  type CheckoutSession,
  checkoutPath,
  findSession,
  noteFirst,
  sessionState,
} from './sessions.js'

const orderForm = z.object({
  planRef: wire.identifier.optional(),
  preset: z.coerce.number().pipe(wire.minorUnits.min(1)).optional(),
  otherAmount: wire.text(64).optional(),
  replaceCard: z.stringbool().optional(),
  savedCardId: wire.identifier.optional(),
  outcome: wire.cardOutcome.optional(),
})

const REFUNDED =
  'What you chose could no longer be bought, so any payment for it is being refunded.'

/**
 * The link's id cannot be guessed, so someone who brings a card needs no other credential. An agent
 * can read it, though, so the saved card pays only for a browser that has signed in.
 */
export function checkoutPages(context: Context): Hono<HttpEnv> {
  const pages = new Hono<HttpEnv>()

  async function requireSession(id = ''): Promise<CheckoutSession> {
    const session = await findSession(context.db, id)
    if (session) return session
    const message = 'This checkout link is not valid. Check that all of it was copied.'
    throw new RequestError(404, 'checkout_not_found', message)
  }

  async function show(
    http: HttpContext<HttpEnv>,
    session: CheckoutSession,
    problem?: Problem,
    sent: FormFields = {},
  ) {
    const state = sessionState(session, context.clock.now())
    const { paid, hasRefund } = await takingsOf(context, session)
    const refunded = hasRefund ? REFUNDED : undefined
    if (state === 'expired') {
      const charged = refunded ?? 'Nothing has been charged.'
      const text = `${charged} Go back to where you got this link, and ask for a new one.`
      const body = (
        <Notice heading="This link has expired" text={text} returnUrl={session.returnUrl} />
      )
      return sendPage(context, { title: 'Link expired', status: 410, body })
    }
    const onward = state === 'complete' && (await pageAfter(http, session))
    if (onward) return seeOther(onward)
    await noteFirst(context.db, session, 'viewedAt', context.clock.now())
    const offer = await loadOffer(context, session)
    if (state === 'complete') {
      return sendPage(context, {
        title: 'All set',
        body: <DonePage context={context} offer={offer} paid={paid} />,
      })
    }
    const visitor = visitorOf(context, http)
    const access = await savedCardAccess(context, http, offer, visitor)
    const body = (
      <CheckoutPage
        context={context}
        offer={offer}
        access={access}
        sent={sent}
        problem={problem?.message ?? refunded}
      />
    )
    const page = await sendPage(context, { title: 'Checkout', status: problem?.status, body })
    return access ? visitor.remember(page) : page
  }

  /** Where a checkout that one of our own pages opened leads, once it is complete. */
  async function pageAfter(
    http: HttpContext<HttpEnv>,
    { openedBy, customerRef, productRef }: CheckoutSession,
  ): Promise<string | undefined> {
    if (openedBy === 'portal') return withDone('', 'checkout')
    if (openedBy !== 'pricing' || productRef === null) return undefined
    // Whoever else paid is told so here, and sees nothing of the key.
    const signedIn = await findSignedInCustomer(context, http)
    return signedIn?.customer.reference === customerRef
      ? `${keyPath(productRef)}?done=checkout`
      : undefined
  }

  async function takeOrder(
    http: HttpContext<HttpEnv>,
    session: CheckoutSession,
    fields: FormFields,
  ) {
    const { outcome, savedCardId, ...order } = readOrder(fields, context.merchant.currency)
    // The sandbox's declined card is another card than the saved one.
    if (savedCardId !== undefined && outcome === undefined) {
      return payWithSavedCard(context, http, { session, order: { ...order, savedCardId }, fields })
    }
    const placed = await context.transaction((tx) => placeOrder(tx, session, order))
    return collect(context, placed, outcome)
  }

  pages.get(CHECKOUT_PATH, async (http) => {
    const id = http.req.query('id')
    const pending = await pendingPayments(context, await requireSession(id))
    if (await isAnyProcessing(context, pending)) return sendConfirming(context)
    return show(http, await requireSession(id))
  })

  pages.post(CHECKOUT_PATH, async (http) => {
    const session = await requireSession(http.req.query('id'))
    let sent: FormFields = {}
    try {
      sent = await readForm(http.req.raw)
      const { status, redirectUrl, isRefunded } = await takeOrder(http, session, sent)
      if (redirectUrl) return http.redirect(redirectUrl, 303)
      if (status === 'declined' && !isRefunded) {
        return show(http, session, { status: 402, message: describeDecline(context) }, sent)
      }
    } catch (error) {
      if (!(error instanceof RequestError)) throw error
      if (error.code !== 'already_active') return show(http, session, error, sent)
    }
    // A redirect, so that reloading the page does not post the form again.
    return seeOther(checkoutPath(session))
  })

  pages.on(['GET', 'POST'], CHECKOUT_SIGN_IN_PATH, async (http) => {
    const session = await requireSession(http.req.query('id'))
    const checkout = checkoutPath(session)
    const isOpen = sessionState(session, context.clock.now()) === 'open'
    if (http.req.method !== 'POST' || !isOpen) return seeOther(checkout)
    return takeSignInStep(context, http, {
      customer: await getCustomer(context.db, session.customerRef),
      startUrl: checkout,
      proceed: () => seeOther(checkout),
      showStart: (problem) => show(http, session, problem),
    })
  })

  return pages.onError(errorPage(context))
}

function readOrder(
  fields: FormFields,
  currency: string,
): Order & { outcome?: CardOutcome | undefined } {
  const { preset, otherAmount, ...choices } = parseInput(orderForm, fields)
  if (otherAmount === undefined) return { ...choices, amount: preset }

  const amount = readFormAmount(otherAmount, currency, 'minor unit')
  if (!wire.minorUnits.min(1).safeParse(amount).success) {
    const size = amount === 0 ? 'small' : 'large'
    throw invalidAmount(`"${otherAmount}" is too ${size} for a top-up.`)
  }
  return { ...choices, amount }
}
