import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { parseInput } from '../http/route.js'
import { sendRefund } from '../payments/refunds.js'
import { cancel, erase, withRequest } from '../quotes/ending.js'
import { InvalidStateError, type Request } from '../quotes/request.js'
import { askCustomer, beginReview, delegate, deliver } from '../quotes/review.js'
import { stateOf } from './review-list.js'
import type { Action, Change, Submission } from './screen.js'

// A change is logged and kept for repeats, and both outlive erasure. So none may hold any content.

/** A form spends up to nine bytes on a character. This leaves room to hand back a text that is too long. */
const WRITING_BYTES = 8 * 1024 * 1024

const assignment = z.object({ reviewer: wire.text(256).trim().min(1, 'Must not be empty') })

export const REVIEW_ACTIONS: Record<string, Action> = {
  'assign-review': {
    done: 'The request has been assigned.',
    run(submission) {
      const { reviewer } = parseInput(assignment, { reviewer: submission.fields.reviewer ?? '' })
      return onRequest(submission, async (tx, request) => {
        await delegate(tx, request, reviewer)
        return { action: `Assigned the request ${request.id} to ${reviewer}` }
      })
    },
  },

  'start-review': {
    done: 'The review has been started.',
    run: (submission) =>
      onRequest(submission, async (tx, request) => {
        await beginReview(tx, request)
        return { action: `Started the review of the request ${request.id}` }
      }),
  },

  'ask-customer': {
    done: 'The question has been sent.',
    maxBytes: WRITING_BYTES,
    run(submission) {
      const { question } = parseInput(wire.quoteQuestionInput, {
        question: asTyped(submission.fields.question),
      })
      return onRequest(submission, async (tx, request) => {
        await askCustomer(tx, request, question)
        return { action: `Asked a question about the request ${request.id}` }
      })
    },
  },

  'deliver-review': {
    done: 'The review has been delivered.',
    maxBytes: WRITING_BYTES,
    run(submission) {
      const { review } = parseInput(wire.quoteReviewInput, {
        review: asTyped(submission.fields.review),
      })
      return onRequest(submission, async (tx, request) => {
        await deliver(tx, request, review)
        return { action: `Delivered the review of the request ${request.id}` }
      })
    },
  },

  'cancel-request': {
    done: 'The request has been cancelled.',
    async run(submission) {
      const change = await onRequest(submission, async (tx, request) => {
        const refundRef = await cancel(tx, request)
        const verb = refundRef ? 'Cancelled and refunded' : 'Cancelled'
        return { action: `${verb} the request ${request.id}`, made: refundRef }
      })
      if (change.made) await sendRefund(submission.context, change.made)
      return change
    },
  },

  'erase-request': {
    done: 'The content has been erased.',
    run: (submission) =>
      onRequest(submission, async (tx, request) => {
        await erase(tx, request)
        return { action: `Erased the content of the request ${request.id}` }
      }),
  },
}

function onRequest(
  { act, param }: Submission,
  work: (tx: Context, request: Request) => Promise<Change>,
): Promise<Change> {
  return act((context) =>
    withRequest(context, param('requestId'), async (tx, request) => ({
      ...(await work(tx, request).catch((error) => refuseInWords(error, request))),
      customerRef: request.customerRef,
    })),
  )
}

/** The API names a status by its code, and a reviewer knows it by its label. */
function refuseInWords(error: unknown, request: Request): never {
  if (!(error instanceof InvalidStateError)) throw error
  const message = `This request's status is "${stateOf(request).label}". ${error.rule}`
  throw new RequestError(error.status, error.code, message)
}

/** A browser sends each line break of a text box as CRLF. */
function asTyped(sent = ''): string {
  return sent.replaceAll('\r\n', '\n')
}
