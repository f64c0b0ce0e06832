import type { QuoteMessage, QuoteStatus } from '@solvapay/core'
import type { Json } from './json.js'

export interface QuoteTables {
  quoteRequests: QuoteRequestRow
  quoteMessages: QuoteMessageRow
  attachments: AttachmentRow
  attachmentChunks: AttachmentChunkRow
  invoiceAccounts: InvoiceAccountRow
}

/** The shell of a request for quoted work. It is kept for ever, and so holds nothing of what the work was about. */
export interface QuoteRequestRow {
  id: string
  productRef: string
  email: string
  /** A guest who stands for this email. An address that was only typed is never a real customer's. */
  customerRef: string
  status: QuoteStatus
  /** 1 from a request that announces documents, until they have come. */
  awaitsDocuments: 0 | 1
  /** The concierge's, so far. */
  questions: number
  turn: number
  /** How often this turn has been claimed. With the turn, it tells one claim from the next. */
  attempts: number
  /** When the concierge may next claim it. Null unless it is `received`. */
  workDueAt: number | null
  tier: Json | null
  price: number | null
  paymentMethod: 'card' | 'invoice' | null
  /** What the approval link carries. */
  approvalId: string | null
  /** Of the mailed code that approves an invoice. */
  codeHash: string | null
  consent: Json | null
  /** The payment that paid for it, or else the latest attempt. */
  paymentRef: string | null
  reviewer: string | null
  createdAt: number
  paidAt: number | null
  endedAt: number | null
  /** When it expires if it is unpaid, or else when its content goes. Null once that has. */
  dueAt: number | null
  erasedAt: number | null
}

export interface QuoteMessageRow {
  requestId: string
  sequence: number
  kind: QuoteMessage['kind']
  /** Its text and attachment ids. As JSON, any text is kept exactly. */
  content: Json
  createdAt: number
}

export interface AttachmentRow {
  id: string
  requestId: string
  sequence: number
  name: string
  mime: string
  size: number
  /** Tells a repeated upload from a new one. */
  hash: string
}

/** Files are kept in pieces, so that none has to be in memory whole to be served or copied. */
export interface AttachmentChunkRow {
  attachmentId: string
  sequence: number
  data: Buffer
}

export interface InvoiceAccountRow {
  email: string
  monthlyLimit: number
}
