const MIB = 1024 * 1024

/** Every state of a request for quoted work. */
export const QUOTE_STATUSES = [
  'received',
  'analysing',
  'quoted',
  'awaiting_payment',
  'paid',
  'delegated',
  'reviewing',
  'awaiting_review_response',
  'completed',
  'cancelled',
  'refunded',
  'expired',
  'payment_failed',
] as const

/** The state of a request for quoted work. */
export type QuoteStatus = (typeof QUOTE_STATUSES)[number]

/** The limits on a request's files, once they are decoded. */
export const ATTACHMENT_LIMITS = {
  fileBytes: 25 * MIB,
  requestBytes: 100 * MIB,
  files: 10,
  /** A message that carries all of them in Base64, with line breaks. */
  messageBytes: 144 * MIB,
} as const

/** How long after a request was made its content is deleted. */
export const QUOTE_RETENTION_DAYS = 90

/** The digits of Base64 as tools write it, in lines or as a data URL, and how many bytes they stand for. */
export function readBase64(text: string): { digits: string; sizeBytes: number } {
  const digits = text
    .replace(/^data:[^,]{0,200};base64,/, '')
    .replace(/\s+/g, '')
    .replace(/==?$/, '')
  return { digits, sizeBytes: Math.floor((digits.length * 3) / 4) }
}
