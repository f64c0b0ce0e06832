import { ATTACHMENT_LIMITS, formatMoney } from '@solvapay/core'
import * as z from 'zod'
import { once, retried } from '../calls.js'
import { answer, refusal, sum } from './answer.js'
import { FILE_RULES, fileFields, fileInput, firstFile, inlineFile } from './files.js'
import { proofArgs, proofOf } from './proof.js'
import { requestFields, standing } from './standing.js'
import { tool } from './tool.js'

const READS = { readOnlyHint: true }
const ADDS = { readOnlyHint: false, destructiveHint: false }
const ADDS_ONCE = { ...ADDS, idempotentHint: true }
const DESTROYS = { readOnlyHint: false, destructiveHint: true, idempotentHint: true }

const requestReview = tool({
  name: 'request_review',
  title: 'Request a review',
  description:
    'Asks for a quote for a review by a person. It costs nothing, and commits the user to nothing. Ask the user for their email first. Keep it with the request_id that comes back: every other tool needs both.',
  input: z.object({
    email: z.string().describe("The user's own email. The approval link and the receipt go there"),
    work_summary: z.string().describe('The work, who it is for, and what the user wants to know'),
    attachments: z
      .array(firstFile)
      .optional()
      .describe(`Files that should count towards the quote, which is made at once. ${FILE_RULES}`),
    attachments_to_follow: z
      .boolean()
      .optional()
      .describe('True to get the quote first, and send the documents once it is approved'),
  }),
  annotations: ADDS,
  maxMessageBytes: ATTACHMENT_LIMITS.messageBytes,
  async run(args, desk, clientAddress) {
    const { solvaPay, productRef, perEmail, perAddress } = desk
    const request = await once(solvaPay.openQuoteRequest, {
      productRef,
      email: args.email,
      workSummary: args.work_summary,
      attachments: args.attachments?.map(fileInput),
      attachmentsToFollow: args.attachments_to_follow,
      clientAddress,
      perEmail,
      perAddress,
    })
    desk.wakeConcierge()
    const lead = 'Save `request_id` together with the email, and tell the user the id.'
    return standing(request, lead, { attachments: request.attachments.map(fileFields) })
  },
})

const getRequestStatus = tool({
  name: 'get_request_status',
  title: 'Check a request',
  description:
    'Tells how a request stands and what to do next, with any question, quote or approval link. Call it again after poll_after_seconds, until the request has ended.',
  input: proofArgs,
  annotations: READS,
  async run(args, desk) {
    const poll = { ...proofOf(args, desk), pollsPerMinute: desk.pollsPerMinute }
    return standing(await retried(() => desk.solvaPay.pollQuoteRequest(poll)))
  },
})

const respondToClarification = tool({
  name: 'respond_to_clarification',
  title: 'Answer a question',
  description:
    "Sends the user's reply to next_question, whether it was asked before the quote or by the reviewer. With no question waiting, it can add a note about files that were uploaded.",
  input: proofArgs.extend({
    response: z.string().describe("The user's reply"),
    attachments: z
      .array(z.union([z.string(), z.object({ attachment_id: z.string() })]))
      .optional()
      .describe('The ids of uploaded files that the reply is about'),
  }),
  annotations: ADDS,
  async run(args, desk) {
    const request = await once(desk.solvaPay.answerQuoteQuestion, {
      ...proofOf(args, desk),
      response: args.response,
      attachmentIds: args.attachments?.map((file) =>
        typeof file === 'string' ? file : file.attachment_id,
      ),
    })
    if (request.status === 'received') desk.wakeConcierge()
    return standing(request, 'The reply has been passed on.')
  },
})

const confirmQuote = tool({
  name: 'confirm_quote',
  title: 'Confirm a quote',
  description:
    'Gives, and mails, the link at which the user approves the quote and pays. It charges nothing itself. Call it only after the user has seen the quote and said yes.',
  input: proofArgs,
  annotations: ADDS_ONCE,
  async run(args, desk) {
    const { overLimit, ...request } = await once(desk.solvaPay.confirmQuote, proofOf(args, desk))
    if (!overLimit) return standing(request)

    const { spent, limit } = overLimit
    const { currency } = request
    return refusal(
      'monthly_limit_exceeded',
      `This quote does not fit in the monthly invoice limit of ${formatMoney(limit, currency)}, of which ${formatMoney(spent, currency)} is spent. The quote stays open until \`expires_at\`. The user can ask for a higher limit, or wait for next month.`,
      {
        ...sum('spent_this_month', spent, currency),
        ...sum('limit', limit, currency),
        ...requestFields(request),
      },
    )
  },
})

const getReview = tool({
  name: 'get_review',
  title: 'Get the review',
  description: 'Gives the review of a completed request. Show it to the user exactly as it is.',
  input: proofArgs,
  annotations: READS,
  async run(args, desk) {
    const poll = { ...proofOf(args, desk), pollsPerMinute: desk.pollsPerMinute }
    const { review, ...request } = await retried(() => desk.solvaPay.getQuoteReview(poll))
    if (review === undefined) return standing(request)

    const { content, structuredContent } = answer(
      'Show the user the review that comes with this, whole and unchanged. Then offer to act on it, to save a copy, and to delete it with `delete_request_data`. It is deleted at `retained_until` in any case. There is no need to poll again.',
      {
        request_id: request.requestId,
        status: request.status,
        retained_until: request.retainedUntil,
      },
    )
    return {
      content: [...content, { type: 'text', text: review }],
      structuredContent: { ...structuredContent, review },
    }
  },
})

const cancelRequest = tool({
  name: 'cancel_request',
  title: 'Cancel a request',
  description:
    'Ends a request that is still open. Before approval that is free, and after it the price is refunded.',
  input: proofArgs.extend({ reason: z.string().optional().describe('Why, if the user said') }),
  annotations: DESTROYS,
  async run(args, desk) {
    const cancellation = { ...proofOf(args, desk), reason: args.reason }
    return standing(await once(desk.solvaPay.cancelQuoteRequest, cancellation))
  },
})

const uploadAttachment = tool({
  name: 'upload_attachment',
  title: 'Upload a file',
  description: `Adds a file to an open request. Send one only if words cannot convey the work. ${FILE_RULES}`,
  input: proofArgs.extend(inlineFile.shape),
  annotations: ADDS_ONCE,
  maxMessageBytes: ATTACHMENT_LIMITS.messageBytes,
  async run(args, desk) {
    const upload = { ...proofOf(args, desk), ...fileInput(args) }
    return answer(
      'The file is stored. When all are there, list their ids in `attachments` of `respond_to_clarification`. Then go on polling `get_request_status` as before.',
      fileFields(await once(desk.solvaPay.attachToQuoteRequest, upload)),
    )
  },
})

const deleteRequestData = tool({
  name: 'delete_request_data',
  title: "Delete a request's content",
  description:
    'Deletes the summary, answers, files and review of a request that has ended, for good. Offer to save the review first. An open request must be cancelled before this.',
  input: proofArgs,
  annotations: DESTROYS,
  run: async (args, desk) =>
    standing(await once(desk.solvaPay.eraseQuoteRequest, proofOf(args, desk))),
})

export const TOOLS = [
  requestReview,
  getRequestStatus,
  respondToClarification,
  confirmQuote,
  getReview,
  cancelRequest,
  uploadAttachment,
  deleteRequestData,
]
