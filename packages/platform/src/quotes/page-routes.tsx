import * as wire from '@solvapay/core/wire'
import { Hono } from 'hono'
import * as z from 'zod'
import { describeDecline, sendConfirming } from '../checkout/notices.js'
import { collect, type OrderResult } from '../checkout/order.js'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { readForm } from '../http/body.js'
import type { HttpEnv } from '../http/env.js'
import { parseInput } from '../http/route.js'
import { errorPage } from '../pages/error-page.js'
import { seeOther, sendPage } from '../pages/layout.js'
import { isAnyProcessing } from '../payments/advance.js'
import { approve, assertCode, overLimitError, requestToApprove, sendNewCode } from './approval.js'
import { ApprovalPage, OutcomePage, termsFingerprint } from './approval-page.js'
import { current, latestPayment, withRequest } from './ending.js'
import { getRequest, type Request } from './request.js'
import { APPROVAL_PATH, requestView } from './views.js'

const approvalForm = z.object({
  consent: z.string().optional(),
  terms: z.string().optional(),
  code: z.string().default(''),
  resend: z.string().optional(),
  outcome: wire.cardOutcome.optional(),
})

/** An agent can read the link, and a mail scanner opens it. So only a card, or the mailed code, approves anything. */
export function approvalPages(context: Context): Hono<HttpEnv> {
  const pages = new Hono<HttpEnv>()

  async function show(
    { id }: Request,
    problem?: RequestError,
    isCodeNew = false,
  ): Promise<Response> {
    const view = await requestView(
      context,
      await current(context, await getRequest(context.db, id)),
    )
    const body =
      view.status === 'awaiting_payment' ? (
        <ApprovalPage
          context={context}
          view={view}
          problem={problem?.message}
          isCodeNew={isCodeNew}
        />
      ) : (
        <OutcomePage
          view={view}
          problem={problem?.code === 'monthly_limit_exceeded' ? problem.message : undefined}
        />
      )
    return sendPage(context, { title: 'Your quote', status: problem?.status, body })
  }

  async function takeApproval(
    request: Request,
    form: z.infer<typeof approvalForm>,
  ): Promise<OrderResult> {
    if (!form.consent) {
      throw new RequestError(400, 'consent_missing', 'Tick the box to accept the quote.')
    }
    if (form.terms !== termsFingerprint(context)) {
      throw new RequestError(
        409,
        'terms_changed',
        'The terms have changed since this page was opened. Please read them again.',
      )
    }
    if (request.paymentMethod === 'invoice') await assertCode(context, request, form.code)
    const placed = await withRequest(context, request.id, (tx, locked) => {
      // It was confirmed afresh meanwhile, so what was checked above is not what it needs now.
      const hasChanged = locked.paymentMethod !== request.paymentMethod
      if (hasChanged) {
        throw new RequestError(
          409,
          'quote_changed',
          'This quote has just changed. Please look again.',
        )
      }
      return approve(tx, locked)
    })
    if ('overLimit' in placed) throw overLimitError(context, placed.overLimit)
    return collect(context, placed, form.outcome)
  }

  pages.get(APPROVAL_PATH, async (http) => {
    const request = await requestToApprove(context.db, http.req.query('id'))
    const payment = await latestPayment(context.db, request)
    if (payment && (await isAnyProcessing(context, [payment]))) return sendConfirming(context)
    return show(request, undefined, http.req.query('code') === 'new')
  })

  pages.post(APPROVAL_PATH, async (http) => {
    const request = await requestToApprove(context.db, http.req.query('id'))
    const page = `${APPROVAL_PATH}?id=${request.approvalId}`
    if (request.status !== 'awaiting_payment') return seeOther(page)
    try {
      const form = parseInput(approvalForm, await readForm(http.req.raw))
      if (form.resend) {
        await withRequest(context, request.id, sendNewCode)
        return seeOther(`${page}&code=new`)
      }
      const { status, redirectUrl, isRefunded } = await takeApproval(request, form)
      if (status === 'declined' && !isRefunded) {
        throw new RequestError(402, 'declined', describeDecline(context))
      }
      return seeOther(redirectUrl ?? page)
    } catch (error) {
      if (!(error instanceof RequestError)) throw error
      return show(request, error)
    }
  })

  return pages.onError(errorPage(context))
}
