import * as wire from '@solvapay/core/wire'
import { Hono, type Context as HttpContext } from 'hono'
import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { clientAddress } from '../http/client-address.js'
import type { HttpEnv } from '../http/env.js'
import { ValidationError } from '../http/errors.js'
import { onceSealed } from '../http/idempotency.js'
import { parseInput } from '../http/route.js'
import { sha256 } from '../ids.js'
import { errorPage } from '../pages/error-page.js'
import { seeOther } from '../pages/layout.js'
import { Outcome } from '../pages/parts.js'
import {
  type BrowserSession,
  closeBrowserSession,
  findBrowserSession,
  openBrowserSession,
  readOwnForm,
} from '../sign-in/browser-sessions.js'
import { CONSOLE_PATH, redeemConsoleLink, SIGN_IN_PATH } from './links.js'
import { logAction } from './log.js'
import type { Action, Screen, Search, Submission, Visit } from './screen.js'
import { SCREENS } from './screens/index.js'
import { Secret, sendConsolePage, sendSignInPage } from './shell.js'

type Env = HttpEnv & { Variables: { session: BrowserSession } }
type Http = HttpContext<Env>

/** A form that was refused, to be shown again as it was typed. */
interface Refusal {
  action: string
  fields: Record<string, string>
  status: number
}

/** The merchant's pages. Everything under the path but the sign-in link is behind one check. */
export function consolePages(context: Context): Hono<Env> {
  const app = new Hono<Env>({ strict: false })
  const screens = SCREENS.filter(({ sandboxOnly }) => context.sandbox || !sandboxOnly)
  const doneTexts = new Map(
    screens.flatMap(({ actions = {} }) =>
      Object.entries(actions).map(([name, { done }]) => [name, done]),
    ),
  )
  const actorOf = (http: Http, name = http.var.session.subject) => ({
    name,
    address: clientAddress(context, http as HttpContext),
  })

  async function show(http: Http, screen: Screen, url: URL, outcome: Child, refusal?: Refusal) {
    const { session } = http.var
    const visit: Visit = {
      context,
      session,
      url,
      param: paramOf(http),
      typed: (action) => (action === refusal?.action ? refusal.fields : undefined),
      record: (action) => logAction(context, actorOf(http), { action }),
    }
    const view = await screen.show(visit)
    if (view instanceof Response) return view
    return sendConsolePage(visit, screens, { ...view, outcome, status: refusal?.status })
  }

  async function submit(http: Http, screen: Screen, name: string, action: Action | Search) {
    const maxBytes = 'run' in action ? action.maxBytes : undefined
    const { nonce = '', ...fields } = await readOwnForm(http.var.session, http.req.raw, maxBytes)
    // The screen's own address, which the action's name follows.
    const url = new URL(http.req.url.replace(/\/[^/]+\/?(\?.*)?$/, ''))
    const act: Submission['act'] = (change) =>
      onceSealed(context, sealOf(http, nonce, fields), async (tx) => {
        const done = await change(tx)
        await logAction(tx, actorOf(http), done)
        return done
      })
    try {
      const submission = { context, param: paramOf(http), fields, act }
      if ('find' in action) return seeOther(await action.find(submission))
      const change = await action.run(submission)
      const next = action.next?.(change)
      if (!change.secret) return seeOther(`${next ?? url.pathname}?done=${name}`)
      const secret = <Secret done={action.done} value={change.secret} next={next} />
      return await show(http, screen, url, secret)
    } catch (error) {
      if (!(error instanceof RequestError)) throw error
      return show(http, screen, url, <Outcome problem={describeRefusal(error)} />, {
        action: name,
        fields,
        status: error.status,
      })
    }
  }

  app.get(SIGN_IN_PATH, async (http) => {
    // A HEAD request is a preview's, and must not use the link up.
    const isVisit = http.req.raw.method === 'GET'
    const name = isVisit && (await redeemConsoleLink(context, http.req.query('token') ?? ''))
    if (!name) return sendSignInPage(context, 'This link has been used, or has expired.')
    await logAction(context, actorOf(http, name), { action: 'Signed in' })
    return seeOther(CONSOLE_PATH, await openBrowserSession(context, 'console', name))
  })

  app.use(`${CONSOLE_PATH}/*`, async (http, next) => {
    const session = await findBrowserSession(context, 'console', http)
    if (!session) return sendSignInPage(context)
    http.set('session', session)
    return next()
  })

  app.post(`${CONSOLE_PATH}/sign-out`, async (http) => {
    await readOwnForm(http.var.session, http.req.raw)
    return seeOther(CONSOLE_PATH, await closeBrowserSession(context, 'console', http.var.session))
  })

  for (const screen of screens) {
    const path = CONSOLE_PATH + screen.path
    app.get(path, (http) => {
      const done = doneTexts.get(http.req.query('done') ?? '')
      return show(http, screen, new URL(http.req.url), <Outcome done={done} />)
    })
    for (const [name, action] of Object.entries({ ...screen.actions, ...screen.searches })) {
      app.post(`${path}/${name}`, (http) => submit(http, screen, name, action))
    }
  }
  app.all(`${CONSOLE_PATH}/*`, () => {
    throw new RequestError(404, 'page_not_found', 'There is no such page.')
  })

  app.onError(errorPage(context, { href: CONSOLE_PATH, label: 'Back to the console' }))
  return app
}

/**
 * After a double click a browser shows only the second answer, so that one needs the secret too.
 * The stored result opens only with the form's nonce and its session's token, and neither is stored.
 */
function sealOf(http: Http, nonce: string, fields: Record<string, string>) {
  return {
    key: `console/${sha256(parseInput(wire.identifier, nonce))}`,
    request: [http.req.path, fields],
    secret: `${http.var.session.formToken}/${nonce}`,
  }
}

function paramOf(http: Http): Visit['param'] {
  return (name) => parseInput(wire.identifier, http.req.param(name))
}

function describeRefusal(error: RequestError): string {
  if (error instanceof ValidationError) return error.summary
  if (error.code !== 'idempotency_key_reused') return error.message
  return 'That form had already been sent. Please fill it in again.'
}
