import { timingSafeEqual } from 'node:crypto'
import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import type { BrowserSessionRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { readForm } from '../http/body.js'
import { newSecret, sha256 } from '../ids.js'
import { HOUR } from '../time.js'
import { cookie, readCookie } from './cookies.js'

type Area = BrowserSessionRow['area']

const LIFETIMES: Record<Area, number> = { console: 12 * HOUR, customer: HOUR }

/** Someone who has signed in, in one browser. */
export interface BrowserSession {
  hash: string
  /** In the console, who is acting. For a customer, their reference. */
  subject: string
  email?: string | null
  /** Every form of theirs carries this, which no other site can know. */
  formToken: string
}

/** Signs a browser in, as the reader of `email` if that is given. Gives the `Set-Cookie` header. */
export async function openBrowserSession(
  context: Context,
  area: Area,
  subject: string,
  email: string | null = null,
): Promise<string> {
  const secret = newSecret()
  const expiresAt = context.clock.realNow() + LIFETIMES[area]
  await context.db
    .insertInto('browserSessions')
    .values({ hash: sha256(secret), area, subject, email, expiresAt })
    .execute()
  return cookie(context, area, secret, LIFETIMES[area] / 1000)
}

/** Signs it out. Gives the `Set-Cookie` header. */
export async function closeBrowserSession(
  context: Context,
  area: Area,
  { hash }: BrowserSession,
): Promise<string> {
  await context.db.deleteFrom('browserSessions').where('hash', '=', hash).execute()
  return cookie(context, area, '', 0)
}

export async function findBrowserSession(
  context: Context,
  area: Area,
  http: HttpContext,
): Promise<BrowserSession | undefined> {
  const secret = readCookie(context, http, area)
  if (!secret) return undefined
  const row = await context.db
    .selectFrom('browserSessions')
    .select(['hash', 'subject', 'email'])
    .where('hash', '=', sha256(secret))
    .where('area', '=', area)
    .where('expiresAt', '>', context.clock.realNow())
    .executeTakeFirst()
  return row && { ...row, formToken: formTokenOf(secret) }
}

/** A browser that may not have signed in yet. */
export interface Visitor {
  formToken: string
  /** Gives a page that carries the token the cookie that goes with it. */
  remember(page: Response): Response
}

/**
 * Sign-in forms need a token too, or another site could sign this browser in to an account of its
 * own, and wait for a card to be saved there. Nothing is stored: the cookie is the proof.
 */
export function visitorOf(context: Context, http: HttpContext): Visitor {
  const known = readCookie(context, http, 'visitor')
  const secret = known || newSecret()
  return {
    formToken: formTokenOf(secret),
    remember(page) {
      if (!known) page.headers.append('set-cookie', cookie(context, 'visitor', secret))
      return page
    },
  }
}

function formTokenOf(secret: string): string {
  return sha256(`form/${secret}`)
}

/** The fields of a form that one of our own pages posted. Any other post is refused. */
export async function readOwnForm(
  session: Pick<BrowserSession, 'formToken'>,
  request: Request,
  maxBytes?: number,
): Promise<Record<string, string>> {
  const { formToken = '', ...fields } = await readForm(request, maxBytes)
  assertOwnForm(session, request, formToken)
  return fields
}

export function assertOwnForm(
  session: Pick<BrowserSession, 'formToken'>,
  request: Request,
  formToken: string,
): void {
  const site = request.headers.get('sec-fetch-site') ?? 'same-origin'
  const matches = timingSafeEqual(
    Buffer.from(sha256(formToken)),
    Buffer.from(sha256(session.formToken)),
  )
  if (matches && (site === 'same-origin' || site === 'none')) return
  const message = 'This form did not come from a page of this site. Go back, reload, and try again.'
  throw new RequestError(403, 'foreign_form', message)
}
