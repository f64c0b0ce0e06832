import { isLoopback } from '@solvapay/core'
import { Hono } from 'hono'
import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import { customerWithProvenEmail } from '../customers/store.js'
import { RequestError } from '../errors.js'
import { readForm } from '../http/body.js'
import { clientAddress, networkOf } from '../http/client-address.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import { assertNotDeleted } from '../ledger/account.js'
import { inspect } from '../ledger/operation.js'
import { Notice, type Problem, sendPage } from '../pages/layout.js'
import { checkCode, discardProof, redeemProof, type SignIn, sendCode } from '../sign-in/codes.js'
import { CodeForm, describeWrongCode, EmailForm, SIGN_IN_ENDED } from '../sign-in/forms.js'
import {
  type AuthorizationRequest,
  type Callback,
  purposeOf,
  readAuthorizationRequest,
  readCallback,
} from './authorization-request.js'
import { ConsentPage } from './consent-page.js'
import { errorFields, OAuthError } from './errors.js'
import { openGrant } from './grants.js'
import { AUTH_PATH } from './metadata.js'
import { Parameters } from './parameters.js'
import { describeDestination, withAnswer } from './redirects.js'

/**
 * Email, code, consent. Each form posts back to the client's own URL, which is checked again every
 * time, so nothing is stored until a code is sent. There is no cookie for another site to ride on.
 */
export function authorizePages(context: Context): Hono<HttpEnv> {
  const pages = new Hono<HttpEnv>()

  pages.on(['GET', 'POST'], `${AUTH_PATH}/authorize`, async (http) => {
    const url = new URL(http.req.url)
    const query = new Parameters(url.searchParams)
    const network = networkOf(clientAddress(context, http))
    const callback = await readCallback(context, query, network)
    try {
      const request = await readAuthorizationRequest(context, query, callback)
      const steps = new Steps(context, request, url.search)
      if (http.req.method !== 'POST') return await steps.askEmail()

      const { email = '', ticket, code = '', decision } = await readForm(http.req.raw)
      if (ticket === undefined) return await steps.takeEmail(email, network)
      if (decision === undefined) return await steps.takeCode(ticket, code)
      return await steps.takeDecision(ticket, decision === 'allow')
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error
      return reportFault(context, callback, error)
    }
  })

  pages.onError((error, http) => {
    const { statusCode, message } = errorBody(error, http.var.log)
    const body = <Notice heading="This sign-in cannot go on" text={message} />
    // Not 401, which would have a browser look for a password to send.
    return sendPage(context, {
      title: 'Sign in',
      status: statusCode === 401 ? 400 : statusCode,
      body,
    })
  })
  return pages
}

class Steps {
  readonly #context: Context
  readonly #request: AuthorizationRequest
  readonly #purpose: string
  readonly #service: string
  readonly #restartUrl: string

  constructor(context: Context, request: AuthorizationRequest, restartUrl: string) {
    this.#restartUrl = restartUrl
    this.#context = context
    this.#request = request
    this.#purpose = purposeOf(request)
    this.#service = request.productName ?? context.merchant.name
  }

  askEmail(problem?: Problem, email?: string): Promise<Response> {
    const intro = `To use ${this.#service} from ${this.#request.client.name}. If you are new here, this makes your account.`
    return this.#show(
      <EmailForm intro={intro} email={email} problem={problem?.message} />,
      problem?.status,
    )
  }

  async takeEmail(typedEmail: string, network: string): Promise<Response> {
    try {
      const signIn = await sendCode(this.#context, { typedEmail, purpose: this.#purpose, network })
      return await this.#askCode(signIn)
    } catch (error) {
      if (!(error instanceof RequestError)) throw error
      return this.askEmail(error, typedEmail)
    }
  }

  async takeCode(ticket: string, typedCode: string): Promise<Response> {
    const check = await checkCode(this.#context, { ticket, purpose: this.#purpose, typedCode })
    if (check.outcome === 'ended') return this.askEmail({ status: 400, message: SIGN_IN_ENDED })
    if (check.outcome === 'wrong') return this.#askCode(check.signIn, describeWrongCode(check))
    return this.#show(
      <ConsentPage request={this.#request} signIn={check.signIn} service={this.#service} />,
    )
  }

  async takeDecision(ticket: string, isAllowed: boolean): Promise<Response> {
    if (!isAllowed) {
      await discardProof(this.#context, ticket)
      return answerClient(
        this.#context,
        this.#request,
        errorFields('access_denied', 'The person did not allow it.'),
      )
    }
    const answer = await this.#context.transaction(async (tx) => {
      const email = await redeemProof(tx, { ticket, purpose: this.#purpose })
      if (!email) return undefined
      const { reference } = await customerWithProvenEmail(tx, email)
      await tx.ledger(inspect(reference, assertNotDeleted))
      return { code: await openGrant(tx, reference, this.#request) }
    })
    if (!answer) return this.askEmail({ status: 400, message: SIGN_IN_ENDED })
    return answerClient(this.#context, this.#request, answer)
  }

  #askCode(signIn: SignIn, problem?: string): Promise<Response> {
    const form = { signIn, problem, sandbox: this.#context.sandbox, restartUrl: this.#restartUrl }
    return this.#show(<CodeForm {...form} />, problem ? 400 : 200)
  }

  #show(body: Child, status?: number): Promise<Response> {
    return sendPage(this.#context, { title: 'Sign in', status, body })
  }
}

/**
 * Anybody can register any callback, so nobody is sent to another site before they have chosen to go.
 * An app on their own machine is told at once.
 */
function reportFault(context: Context, callback: Callback, { code, message }: OAuthError) {
  const redirect = answerClient(context, callback, errorFields(code, message))
  const destination = new URL(callback.redirectUri)
  if (/^https?:$/.test(destination.protocol) && isLoopback(destination)) return redirect
  const body = (
    <>
      <Notice heading="This sign-in cannot go on" text={message} />
      <a class="back" href={redirect.headers.get('location') ?? undefined}>
        Return to {describeDestination(callback.redirectUri)}
      </a>
    </>
  )
  return sendPage(context, { title: 'Sign in', status: 400, body })
}

function answerClient(
  { url }: Context,
  { redirectUri, state }: Callback,
  answer: Record<string, string>,
): Response {
  const location = withAnswer(redirectUri, { ...answer, state, iss: url })
  const headers = { location, 'cache-control': 'no-store', 'referrer-policy': 'no-referrer' }
  return new Response(null, { status: 302, headers })
}
