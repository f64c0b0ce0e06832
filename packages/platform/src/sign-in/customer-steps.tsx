import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { customerWithProvenEmail, findCustomer } from '../customers/store.js'
import type { CustomerRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { clientAddress, networkOf } from '../http/client-address.js'
import type { HttpEnv } from '../http/env.js'
import { isPlaceholder, maskAddress } from '../mail/addresses.js'
import { type Problem, sendPage } from '../pages/layout.js'
import {
  closeBrowserSession,
  findBrowserSession,
  openBrowserSession,
  readOwnForm,
  visitorOf,
} from './browser-sessions.js'
import { checkCode, redeemProof, type SignIn, sendCode } from './codes.js'
import { CodeForm, describeWrongCode, SIGN_IN_ENDED } from './forms.js'

/** A place at which a customer signs in. */
interface Entrance {
  /** Whose link this is. Without one, the person types an address. */
  customer: CustomerRow | undefined
  /** An address that is proven, and is nobody's, becomes a new customer. */
  admitsNewcomers?: boolean
  startUrl: string
  /** Answers the right code. Both clicks of a double click come here, with the same `nonce`. */
  proceed(customer: CustomerRow, nonce: string): Response | Promise<Response>
  /** Shows the page at `startUrl` again, with what went wrong. */
  showStart(problem: Problem, typedEmail?: string): Promise<Response>
}

/** Answers either post of a sign-in: the one that asks for a code, or the one that gives it. */
export async function takeSignInStep(
  context: Context,
  http: HttpContext<HttpEnv>,
  entrance: Entrance,
): Promise<Response> {
  const { customer } = entrance
  const { formToken } = visitorOf(context, http)
  const { email = '', ticket, code = '' } = await readOwnForm({ formToken }, http.req.raw)
  // A code is good only in the browser that asked for it, and for the account that it was asked for.
  const purpose = JSON.stringify(['customer', formToken, customer?.reference])

  function askCode(signIn: SignIn, problem?: string): Promise<Response> {
    const body = (
      <CodeForm
        // A link's holder may be an agent, which is not told the address.
        signIn={customer ? { ...signIn, email: maskAddress(signIn.email) } : signIn}
        formToken={formToken}
        problem={problem}
        sandbox={context.sandbox}
        restartUrl={entrance.startUrl}
        restartLabel={customer && 'Go back, or get a new code'}
      />
    )
    return sendPage(context, { title: 'Sign in', status: problem ? 400 : 200, body })
  }

  try {
    if (ticket === undefined) {
      if (customer && isPlaceholder(customer.email)) {
        throw new RequestError(409, 'no_email', describeNoAddress(context))
      }
      const network = networkOf(clientAddress(context, http))
      const typedEmail = customer?.email ?? email
      return await askCode(await sendCode(context, { typedEmail, purpose, network }))
    }
    const check = await checkCode(context, { ticket, purpose, typedCode: code })
    if (check.outcome === 'wrong') return await askCode(check.signIn, describeWrongCode(check))
    if (check.outcome === 'ended') throw ended()

    const proven = await redeemProof(context, { ticket: check.signIn.ticket, purpose })
    const owner = await ownerOf(context, proven, entrance)
    const response = await entrance.proceed(owner, ticket)
    response.headers.append('set-cookie', await replaceSession(context, http, owner))
    return response
  } catch (error) {
    if (!(error instanceof RequestError)) throw error
    return entrance.showStart(error, email)
  }
}

export function describeNoAddress({ merchant }: Context): string {
  const support = merchant.supportEmail ?? merchant.supportUrl
  const whom = support ? `${merchant.name} (${support})` : merchant.name
  return `You cannot sign in, because this account has no email address to send a code to. Ask ${whom} to add yours.`
}

async function ownerOf(
  context: Context,
  provenEmail: string | undefined,
  { customer: expected, admitsNewcomers }: Entrance,
): Promise<CustomerRow> {
  if (provenEmail === undefined) throw ended()
  const owner = await findCustomer(context.db, 'email', provenEmail)
  // The account's address was changed while the code was on its way.
  if (expected && owner?.reference !== expected.reference) throw ended()
  if (owner) return owner
  if (admitsNewcomers) return context.transaction((tx) => customerWithProvenEmail(tx, provenEmail))
  // Only someone who reads the address gets this far, so it tells a stranger nothing.
  const message = `There is no account for ${provenEmail}. Try the address that you signed up with.`
  throw new RequestError(404, 'customer_not_found', message)
}

async function replaceSession(
  context: Context,
  http: HttpContext,
  { reference, email }: CustomerRow,
): Promise<string> {
  const previous = await findBrowserSession(context, 'customer', http)
  if (previous) await closeBrowserSession(context, 'customer', previous)
  return openBrowserSession(context, 'customer', reference, email)
}

function ended(): RequestError {
  return new RequestError(400, 'sign_in_ended', SIGN_IN_ENDED)
}
