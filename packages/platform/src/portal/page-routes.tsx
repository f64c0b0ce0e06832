import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import type { HttpEnv } from '../http/env.js'
import { errorPage } from '../pages/error-page.js'
import { seeOther } from '../pages/layout.js'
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

  function signedIn(answer: (visit: Visit) => Promise<Response>) {
    return async (http: Http) => {
      const found = await findSignedInCustomer(context, http)
      if (found) {
        const reference = wire.identifier.safeParse(http.req.param('reference')).data ?? ''
        return answer({ ...found, context, http, url: new URL(http.req.url), reference })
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
        signedIn((visit) => act(visit, page, action)),
      )
    }
  }
  routes.post(
    SIGN_OUT_PATH,
    signedIn(async ({ session, http }) => {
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

  routes.onError(errorPage(context, { href: PORTAL_PATH, label: 'Go to your account' }))
  return routes
}

async function act(visit: Visit, page: PortalPage, action: Action): Promise<Response> {
  const fields = await readOwnForm(visit.session, visit.http.req.raw)
  const form = { customerRef: visit.customer.reference, path: visit.url.pathname, fields }
  try {
    const next = await action(visit, {
      fields,
      write: (work) => actOnce(visit.context, form, work),
    })
    return typeof next === 'string' ? seeOther(next) : next
  } catch (error) {
    if (!(error instanceof RequestError)) throw error
    return sendPortalPage({ ...visit, typed: fields }, page, error)
  }
}
