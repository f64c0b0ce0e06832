import { SolvaPayError } from '@solvapay/core'
import type { ToolResult } from '@solvapay/mcp-core'
import type { Logger } from '@solvapay/server'
import { faultFields } from '../calls.js'
import { refusal } from './answer.js'

const SEE_STATUS = 'Call `get_request_status` to see what comes next.'
const SEND_LESS = 'Send less, or describe the rest in words.'

/** The refusals that are the customer's to hear, each with the way on. Any other failure is the merchant's. */
const REMEDIES = new Map([
  ['not_found', 'Check both with the user. The id is also in the mail about the request.'],
  ['invalid_state', SEE_STATUS],
  ['no_pending_question', SEE_STATUS],
  ['rate_limited', 'Do not call again before then.'],
  ['validation_failed', 'Correct the arguments, and call again.'],
  ['body_too_large', SEND_LESS],
  ['attachment_not_found', 'Use the `attachment_id` that `upload_attachment` gave.'],
  ['attachment_too_large', SEND_LESS],
  ['attachments_too_large', SEND_LESS],
  ['too_many_attachments', SEND_LESS],
  ['empty_attachment', 'Send the file again, with its content.'],
  ['invalid_base64', 'Encode the file again.'],
  ['unsupported_attachment', 'Convert the file, or describe it in words.'],
])

/** The platform's names for what the tools call otherwise. */
const ARGUMENT_NAMES = new Map([
  ['workSummary', 'work_summary'],
  ['attachmentIds', 'attachments'],
])

/** One answer for a wrong email, an unknown id and a malformed one. */
export function notFound(): SolvaPayError {
  return new SolvaPayError('No request has this id and this email.', { code: 'not_found' })
}

/** Whatever a tool threw, as its answer. */
export function failureAnswer(tool: string, error: unknown, logger: Logger): ToolResult {
  if (error instanceof SolvaPayError && error.code && REMEDIES.has(error.code)) {
    const message = `${reasonOf(error)} ${REMEDIES.get(error.code)}`
    return refusal(error.code, message, { retry_after_seconds: error.retryAfter })
  }
  logger.error(`The tool ${tool} could not be served.`, faultFields(error))
  return refusal(
    'service_unavailable',
    'The service cannot answer just now, and this call may not have taken effect. Open requests are kept. Try again in a minute.',
    { retry_after_seconds: 60 },
  )
}

function reasonOf({ code, message }: SolvaPayError): string {
  if (code === 'not_found') return notFound().message
  if (code !== 'validation_failed') return message
  return `${message.replace(/\w+/g, (word) => ARGUMENT_NAMES.get(word) ?? word)}.`
}
