import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { RequestError } from '../errors.js'
import type { HttpEnv } from '../http/env.js'
import { type Problem, seeOther, sendPage } from '../pages/layout.js'
import { visitorOf } from '../sign-in/browser-sessions.js'
import { takeSignInStep } from '../sign-in/customer-steps.js'
import { findSignedInCustomer } from '../sign-in/customers.js'
import { EmailForm } from '../sign-in/forms.js'
import { findPortalLink } from './links.js'
import { PORTAL_PATH, portalPath } from './paths.js'
import { summaryOf } from './summary.js'

/** Only a place inside the portal, so that signing in leads nowhere else. */
const PLACE = /^(\/[\w-]{1,64}){1,4}$/

/** Where to sign in on the way to a page of the portal. */
export function entranceTo(path: string): string {
  const place = path.slice(PORTAL_PATH.length)
  return PLACE.test(place) ? `${PORTAL_PATH}?next=${place}` : PORTAL_PATH
}

/**
 * Answers a browser that has a link or has yet to sign in: with the link's summary, or a step of
 * signing in. Gives nothing to one that is signed in and only wants its overview.
 */
export async function answerEntrance(
  context: Context,
  http: HttpContext<HttpEnv>,
): Promise<Response | undefined> {
  const { id, next = '' } = http.req.query()
  const link = id === undefined ? undefined : await requireLink(context, id)
  const customer = link && (await getCustomer(context.db, link.customerRef))
  const nextUrl = portalPath(PLACE.test(next) ? next : '')

  async function showStart(problem?: Problem, email?: string): Promise<Response> {
    const visitor = visitorOf(context, http)
    const form = { formToken: visitor.formToken, problem: problem?.message }
    const intro = `To see and manage your account with ${context.merchant.name}.`
    const body = customer ? (
      await summaryOf(context, { customer, productRef: link.productRef, ...form })
    ) : (
      <EmailForm intro={intro} email={email} {...form} />
    )
    const title = customer ? 'Your account' : 'Sign in'
    return visitor.remember(await sendPage(context, { title, status: problem?.status, body }))
  }

  if (http.req.method === 'POST') {
    const startUrl = link ? `${PORTAL_PATH}?id=${id}` : entranceTo(nextUrl)
    const proceed = () => seeOther(nextUrl)
    return takeSignInStep(context, http, { customer, startUrl, proceed, showStart })
  }
  const signedIn = await findSignedInCustomer(context, http)
  if (!signedIn || (link && link.customerRef !== signedIn.customer.reference)) return showStart()
  return link || nextUrl !== PORTAL_PATH ? seeOther(nextUrl) : undefined
}

async function requireLink(context: Context, id: string) {
  const link = await findPortalLink(context, id)
  if (link) return link
  const message =
    'This link does not work, and may have expired. You can still sign in with your email address.'
  throw new RequestError(404, 'link_not_found', message)
}
