import { invalidOption } from '@solvapay/core'
import { isSelfIssued } from '@solvapay/core/client'
import type { ReportReceipt } from './answers.js'
import { faultOf, isSuccess, type RequestOptions, send } from './request.js'
import { checkedUnits, signedPost } from './signed-post.js'
import { buildUsageReportUrl, type UsagePrefix } from './urls.js'

/** As seconds this is the year 5138, and as milliseconds 1973. */
const MILLISECONDS_ABOVE = 1e11

/** The options of `reportUsage`. */
export interface ReportOptions extends RequestOptions, UsagePrefix {
  /** Reports with the same id are charged once. The default is a new one, and null sends none. */
  id?: string | null | undefined
  /** A date, or Unix seconds or milliseconds. The default is now. */
  timestamp?: Date | number | undefined
}

/** Charges a user for units of a service whose pricing is `reported`. */
export async function reportUsage(
  baseUrl: string,
  userId: string,
  serviceId: string,
  unitsUsed: number,
  serviceSecret: string,
  options: ReportOptions = {},
): Promise<ReportReceipt> {
  const { id = crypto.randomUUID() } = options
  const seconds = toSeconds(options.timestamp ?? new Date())
  const report = {
    userId,
    serviceId,
    unitsUsed: checkedUnits(unitsUsed),
    timestamp: new Date(seconds * 1000).toISOString().replace('.000Z', 'Z'),
    id: id ?? undefined,
  }
  const url = buildUsageReportUrl(baseUrl, options)
  const request = signedPost(url, report, String(seconds), serviceSecret)
  const isRepeatable = id !== null && isSelfIssued(serviceSecret)

  return send({ ...request, isRepeatable }, options, (answer) => {
    if (!isSuccess(answer) || typeof answer.fields.status !== 'string') throw faultOf(answer)
    return answer.fields as unknown as ReportReceipt
  })
}

function toSeconds(time: Date | number): number {
  const isSeconds = typeof time === 'number' && time <= MILLISECONDS_ABOVE
  const milliseconds = new Date(isSeconds ? time * 1000 : time).getTime()
  if (milliseconds >= 0) return Math.floor(milliseconds / 1000)
  throw invalidOption('timestamp must be a date, or Unix seconds or milliseconds.')
}
