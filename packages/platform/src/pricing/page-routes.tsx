import { describePricing } from '@solvapay/core'
import { Hono, type Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import type { CustomerRow } from '../db/schema.js'
import type { HttpEnv } from '../http/env.js'
import { carryKeyTo } from '../keys/carried-keys.js'
import { errorPage } from '../pages/error-page.js'
import { type Problem, seeOther, sendPage } from '../pages/layout.js'
import { PORTAL_PATH } from '../portal/paths.js'
import { readOwnForm, visitorOf } from '../sign-in/browser-sessions.js'
import { takeSignInStep } from '../sign-in/customer-steps.js'
import { actOnce, findSignedInCustomer } from '../sign-in/customers.js'
import { EmailForm } from '../sign-in/forms.js'
import { choosePlan, holdingOf } from './choice.js'
import { sendKeyPage } from './key-page.js'
import { PRICING_PATH, planPath, pricingPath } from './paths.js'
import { PlansPage } from './plans-page.js'
import { loadShelf, noSuchPage, planOn, requireProject } from './shelf.js'

type Http = HttpContext<HttpEnv>

const PRODUCT = `${PRICING_PATH}/:productRef`
const PLAN = `${PRODUCT}/plans/:planRef`

/** Anybody may see the plans. Taking one needs the emailed code, which also makes a new customer. */
export function pricingPages(context: Context): Hono<HttpEnv> {
  const pages = new Hono<HttpEnv>()
  const { currency } = context.merchant
  const shelfAt = (http: Http) => loadShelf(context.db, http.req.param('productRef'))
  const planAt = async (http: Http) => planOn(await shelfAt(http), http.req.param('planRef'))

  async function choose(http: Http, customer: CustomerRow, fields: Record<string, string>) {
    const plan = await planAt(http)
    const form = { customerRef: customer.reference, path: planPath(plan), fields }
    const choice = await actOnce(context, form, (tx) => choosePlan(tx, customer.reference, plan))
    return carryKeyTo(context, http, choice)
  }

  async function askEmail(http: Http, problem?: Problem, email?: string): Promise<Response> {
    const shelf = await shelfAt(http)
    const { terms, productRef } = planOn(shelf, http.req.param('planRef'))
    const visitor = visitorOf(context, http)
    const title = `${shelf.product.name}: ${terms.name}`
    const body = (
      <>
        <EmailForm
          heading={title}
          intro={`This plan is ${describePricing({ ...terms, currency })}. First, confirm the address that your key belongs to.`}
          formToken={visitor.formToken}
          email={email}
          problem={problem?.message}
        />
        <a class="back" href={pricingPath(productRef)}>
          Return to the plans
        </a>
      </>
    )
    return visitor.remember(await sendPage(context, { title, status: problem?.status, body }))
  }

  // A program that knows only its project key can still link to its plans.
  pages.get(PRICING_PATH, async (http) => {
    const { productRef } = await requireProject(context.db, http.req.query('project'))
    return seeOther(pricingPath(productRef))
  })

  pages.get(PRODUCT, async (http) => {
    const shelf = await shelfAt(http)
    const { reference: productRef, name } = shelf.product
    const signedIn = await findSignedInCustomer(context, http)
    const buyer = signedIn && {
      ...signedIn,
      ...(await holdingOf(context, { customerRef: signedIn.customer.reference, productRef })),
    }
    const body = <PlansPage shelf={shelf} currency={currency} buyer={buyer} />
    return sendPage(context, { title: `${name} pricing`, layout: 'wide', body })
  })

  pages.get(PLAN, (http) => askEmail(http))

  pages.post(PLAN, async (http) =>
    takeSignInStep(context, http, {
      customer: undefined,
      admitsNewcomers: true,
      startUrl: planPath(await planAt(http)),
      proceed: (customer, nonce) => choose(http, customer, { nonce }),
      showStart: (problem, email) => askEmail(http, problem, email),
    }),
  )

  pages.post(`${PLAN}/choose`, async (http) => {
    const signedIn = await findSignedInCustomer(context, http)
    if (!signedIn) return seeOther(planPath(await planAt(http)))
    return choose(http, signedIn.customer, await readOwnForm(signedIn.session, http.req.raw))
  })

  pages.get(`${PRODUCT}/key`, async (http) => sendKeyPage(context, http, await shelfAt(http)))

  pages.get(`${PRICING_PATH}/*`, () => {
    throw noSuchPage()
  })
  pages.onError(errorPage(context, { href: PORTAL_PATH, label: 'Go to your account' }))
  return pages
}
