import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import { Notice, seeOther, sendPage } from '../pages/layout.js'
import { closeBrowserSession, readOwnForm } from '../sign-in/browser-sessions.js'
import { actOnce, findSignedInCustomer } from '../sign-in/customers.js'
import { answerEntrance, entranceTo } from './entrance.js'
import type { Action, PortalPage, Visit } from './page.js'
import { PAGES } from './pages/index.js'
import { PORTAL_PATH, portalPath } from './paths.js'
import { SIGN_OUT_PATH, sendPortalPage } from './shell.js'

type Http = HttpContext<HttpEnv>

/** The entrance is open to all. Every other route is reached only through `signedIn`. */
export function portalPages(context: Context): Hono<HttpEnv> {
  const routes = new Hono<HttpEnv>()

  function signedIn(answer: (visit: Visit, http: Http) => Promise<Response>) {
    return async (http: Http) => {
      const found = await findSignedInCustomer(context, http)
      if (found) {
        const reference = wire.identifier.safeParse(http.req.param('reference')).data ?? ''
        return answer({ ...found, context, url: new URL(http.req.url), reference }, http)
      }
      if (http.req.method !== 'POST') return seeOther(entranceTo(http.req.path))
      const message = 'You are not signed in, so nothing was changed. Sign in, and try again.'
      throw new RequestError(403, 'not_signed_in', message)
    }
  }

  routes.on(
    ['GET', 'POST'],
    PORTAL_PATH,
    async (http, next) => (await answerEntrance(context, http)) ?? next(),
  )
  for (const page of PAGES) {
    routes.get(
      portalPath(page.path),
      signedIn((visit) => sendPortalPage(visit, page)),
    )
    for (const [name, action] of Object.entries(page.actions ?? {})) {
      routes.post(
        portalPath(`${page.path}/${name}`),
        signedIn((visit, http) => act(visit, page, action, http.req.raw)),
      )
    }
  }
  routes.post(
    SIGN_OUT_PATH,
    signedIn(async ({ session }, http) => {
      await readOwnForm(session, http.req.raw)
      return seeOther(PORTAL_PATH, await closeBrowserSession(context, 'customer', session))
    }),
  )
  routes.get(
    portalPath('/*'),
    signedIn(() => {
      throw new RequestError(404, 'page_not_found', 'There is no such page in your account.')
    }),
  )

  routes.onError((error, http) => {
    const { statusCode, message } = errorBody(error, http.var.log)
    const heading = statusCode === 404 ? 'Not found' : 'That did not work'
    const body = (
      <>
        <Notice heading={heading} text={message} />
        <a class="button" href={PORTAL_PATH}>
          Go to your account
        </a>
      </>
    )
    return sendPage(context, { title: heading, status: statusCode, body })
  })
  return routes
}

async function act(
  visit: Visit,
  page: PortalPage,
  action: Action,
  request: Request,
): Promise<Response> {
  const fields = await readOwnForm(visit.session, request)
  const form = { customerRef: visit.customer.reference, path: visit.url.pathname, fields }
  try {
    return seeOther(
      await action(visit, { fields, write: (work) => actOnce(visit.context, form, work) }),
    )
  } catch (error) {
    if (!(error instanceof RequestError)) throw error
    return sendPortalPage({ ...visit, typed: fields }, page, error)
  }
}
