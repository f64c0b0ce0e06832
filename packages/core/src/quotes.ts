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

export type QuoteStatus = (typeof QUOTE_STATUSES)[number]

/** The limits on a request's files, once they are decoded. */
export const ATTACHMENT_LIMITS = {
  fileBytes: 25 * MIB,
  requestBytes: 100 * MIB,
  files: 10,
  /** A message that carries all of them in Base64, with line breaks. */
  messageBytes: 144 * MIB,
} as const
