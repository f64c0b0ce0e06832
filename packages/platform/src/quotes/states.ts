import type { QuoteStatus } from '@solvapay/core'

const IN_REVIEW = {
  ask: 'awaiting_review_response',
  deliver: 'completed',
  cancel: 'refunded',
} as const
const UNPAID = { cancel: 'cancelled', expire: 'expired' } as const

/** For each state, where each step leads. A step that is not listed cannot be taken. */
const TRANSITIONS = {
  received: { clarify: 'analysing', quote: 'quoted', refuse: 'cancelled', ...UNPAID },
  analysing: { answer: 'received', ...UNPAID },
  quoted: { confirm: 'awaiting_payment', ...UNPAID },
  awaiting_payment: { pay: 'paid', reopen: 'quoted', giveUp: 'payment_failed', ...UNPAID },
  paid: { answer: 'delegated', delegate: 'delegated', begin: 'reviewing', ...IN_REVIEW },
  delegated: { delegate: 'delegated', begin: 'reviewing', ...IN_REVIEW },
  reviewing: { ...IN_REVIEW },
  awaiting_review_response: { answer: 'reviewing', deliver: 'completed', cancel: 'refunded' },
  completed: {},
  cancelled: {},
  refunded: {},
  expired: {},
  payment_failed: {},
} as const satisfies Record<QuoteStatus, Record<string, QuoteStatus>>

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never
export type Step = KeysOfAny<(typeof TRANSITIONS)[QuoteStatus]>

export function nextStatus(status: QuoteStatus, step: Step): QuoteStatus | undefined {
  const steps: Partial<Record<Step, QuoteStatus>> = TRANSITIONS[status]
  return steps[step]
}

export function allows(status: QuoteStatus, step: Step): boolean {
  return nextStatus(status, step) !== undefined
}

export function isTerminal(status: QuoteStatus): boolean {
  return Object.keys(TRANSITIONS[status]).length === 0
}
