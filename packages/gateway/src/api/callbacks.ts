// What a backend says of a job, at the URLs that came with it.
import { canonicalUrl, invalidOption } from '@solvapay/core'
import { isSelfIssued } from '@solvapay/core/client'
import { isSuccess, type RequestOptions, send } from './request.js'
import { checkedUnits, signedPost } from './signed-post.js'
import { segment } from './urls.js'

/** The two ways in which a backend can end a job. */
export const CompletionStatus = { COMPLETED: 'COMPLETED', FAILED: 'FAILED' } as const
export type CompletionStatus = keyof typeof CompletionStatus

/** The options of `reportProgress`. */
export interface ProgressOptions extends RequestOptions {
  /** A setback for the caller to see. It does not end the job. */
  errorMessage?: string | undefined
}

/** A job's result, and what to charge for it. */
export interface CompletionOptions extends RequestOptions {
  result?: string | undefined
  /** Where to fetch a result that is too large to send. */
  resultUrl?: string | undefined
  contentType?: string | undefined
  /** What to charge, where the pricing is `reported`. The default is 0. */
  units?: number | undefined
  /** Why the job failed. */
  errorMessage?: string | undefined
}

/** Says how far a job has come. False if it has already ended, so that the work can stop. */
export async function reportProgress(
  progressUrl: string,
  requestId: string,
  stage: string,
  percentageComplete: number,
  serviceSecret: string,
  options: ProgressOptions = {},
): Promise<boolean> {
  const progress = { stage, percentageComplete, errorMessage: options.errorMessage }
  const state = await callBack(progressUrl, requestId, progress, serviceSecret, options)
  return !isEnding(state)
}

/** Ends a job. False if it had already ended the other way, as at its deadline. */
export async function reportCompletion(
  callbackUrl: string,
  requestId: string,
  status: CompletionStatus,
  serviceSecret: string,
  options: CompletionOptions = {},
): Promise<boolean> {
  // The protocol charges for a status that it does not know.
  if (!isEnding(status)) throw invalidOption("status must be 'COMPLETED' or 'FAILED'.")
  const { result, resultUrl, contentType, errorMessage, units = 0 } = options
  const outcome = { result, resultUrl, contentType, errorMessage }
  const completion = { status, ...outcome, units: checkedUnits(units) }
  const state = await callBack(callbackUrl, requestId, completion, serviceSecret, options)
  return !isEnding(state) || state === status
}

/** `reportCompletion`, with the result as an argument of its own. */
export function reportCompletionWithResult(
  callbackUrl: string,
  requestId: string,
  status: CompletionStatus,
  serviceSecret: string,
  result: string,
  options: Omit<CompletionOptions, 'result'> = {},
): Promise<boolean> {
  return reportCompletion(callbackUrl, requestId, status, serviceSecret, { ...options, result })
}

/** The timestamp that was issued for a job. Only digits pass, since whatever does gets signed. */
export function timestampIn(url: unknown): string | undefined {
  if (typeof url !== 'string' || !URL.canParse(url)) return undefined
  return new URL(url).searchParams.get('timestamp')?.match(/^\d{1,15}$/)?.[0]
}

/** Gives the state that the job is then in, if the answer names one. */
function callBack(
  issuedUrl: string,
  requestId: string,
  message: object,
  serviceSecret: string,
  options: RequestOptions,
): Promise<unknown> {
  const timestamp = timestampIn(issuedUrl)
  const url = timestamp && canonicalUrl(issuedUrl.replace(/\?.*/s, ''))
  if (!url) {
    throw invalidOption("Pass the job's progress_url or callback_url whole, with its timestamp.")
  }
  if (!url.endsWith(`/${segment('requestId', requestId)}`)) {
    throw invalidOption('This URL is for another job than requestId.')
  }
  const sent = { ...message, timestamp: new Date().toISOString() }
  const request = signedPost(url + new URL(issuedUrl).search, sent, timestamp, serviceSecret)

  return send({ ...request, isRepeatable: isSelfIssued(serviceSecret) }, options, (answer) => {
    if (!isSuccess(answer)) throw answer.toError()
    return answer.fields.status
  })
}

function isEnding(state: unknown): state is CompletionStatus {
  return state === CompletionStatus.COMPLETED || state === CompletionStatus.FAILED
}
