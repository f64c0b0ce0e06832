import type { PaymentRow, ReversalRow } from '../db/schema.js'

/** What we keep of a card. Its number never reaches us. */
export interface Card {
  id: string
  brand: string
  last4: string
  expMonth: number
  expYear: number
}

/** A payment, as a processor needs it. An amount of 0 only saves the card. */
export interface Charge
  extends Pick<
    PaymentRow,
    | 'reference'
    | 'channel'
    | 'amount'
    | 'processorId'
    | 'processorPageId'
    | 'createdAt'
    | 'expiresAt'
  > {
  description: string
  processorCustomerId: string
  /** For the `saved_card` channel. */
  cardId: string | undefined
  /** Whether the card that a person presents may be charged again without them. */
  savesCard: boolean
  /** For the `checkout` channel: where the processor's page leads back to. */
  returnUrl: string | undefined
  /** Only the sandbox reads this. */
  testOutcome: 'succeeded' | 'declined'
}

/** How a payment stands with the processor, whose word is final. */
export interface ChargeState {
  /** `open` waits for a person, who may have been declined and may try again. */
  status: 'open' | 'processing' | 'succeeded' | 'failed' | 'cancelled'
  processorId?: string | undefined
  processorPageId?: string | undefined
  redirectUrl?: string | undefined
  clientSecret?: string | undefined
  /** What was really taken, in our minor units. */
  received?: { amount: number; currency: string } | undefined
  card?: Card | undefined
  failureReason?: string | undefined
  /** The bank will not let this card be charged without its holder. */
  needsCardholder?: boolean | undefined
}

/** How a refund or dispute stands with the processor. */
export interface ReversalState
  extends Pick<ReversalRow, 'kind' | 'amount' | 'status' | 'processorId' | 'reason'> {
  /** Ours, if we asked for it. */
  reference?: string | undefined
  failureReason?: string | undefined
}

/** News from the processor. It is only a reason to ask how the payment stands. */
export interface Notice {
  paymentRef: string
  aboutReversals: boolean
  /** The sum that the notice names, if it names one. */
  claimed?: { amount: number; currency: string } | undefined
}

/**
 * Something that moves money. Every method may be repeated, at any later time or from another
 * process, and moves it once. A refusal is a state; only an unknown outcome is thrown.
 */
export interface Processor {
  readonly publishableKey: string
  /** No real money moves, as with a test key. */
  readonly isPretend: boolean
  /** The least that it can charge, in minor units. */
  readonly minimumAmount: number
  /** For how many milliseconds after `start` is called its request may still take effect. */
  readonly startWindow: number
  /** Gives the processor's id for a customer. */
  createCustomer(customer: { reference: string; email: string | undefined }): Promise<string>
  start(charge: Charge): Promise<ChargeState>
  /** Looks for a saved card's charge whose `start` gave no answer. It never makes one. */
  find(charge: Charge): Promise<ChargeState | undefined>
  check(charge: Charge): Promise<ChargeState>
  /** Gives the state afterwards, which may be that it was paid just in time. */
  cancel(charge: Charge): Promise<ChargeState>
  refund(
    processorId: string,
    refund: Pick<ReversalRow, 'reference' | 'amount' | 'reason'>,
  ): Promise<ReversalState>
  listReversals(processorId: string): Promise<ReversalState[]>
  /** Throws a 400 unless the processor signed it. Gives nothing for news that is not about our payments. */
  readNotice?(body: Buffer, headers: Headers): Promise<Notice | undefined>
}
