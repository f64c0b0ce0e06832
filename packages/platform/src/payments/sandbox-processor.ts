import type { Card, Charge, ChargeState, Processor } from './processor.js'

export const TEST_CARD: Card = {
  id: 'pm_sandbox',
  brand: 'visa',
  last4: '4242',
  expMonth: 12,
  expYear: 2099,
}

/** Play money. It keeps no state: each answer follows from the charge. */
export class SandboxProcessor implements Processor {
  readonly publishableKey = 'pk_sandbox_self'
  readonly isPretend = true
  readonly minimumAmount = 1
  readonly startWindow = 0

  async createCustomer({ reference }: { reference: string }): Promise<string> {
    return reference
  }

  async start(charge: Charge): Promise<ChargeState> {
    return charge.channel === 'intent' ? this.check(charge) : testCardAnswer(charge)
  }

  async find(): Promise<undefined> {
    return undefined
  }

  async check({ reference }: Charge): Promise<ChargeState> {
    const processorId = sandboxId(reference)
    return { status: 'open', processorId, clientSecret: `${processorId}_secret_sandbox` }
  }

  async cancel(): Promise<ChargeState> {
    return { status: 'cancelled' }
  }

  async refund(
    _processorId: string,
    { reference, amount, reason }: Parameters<Processor['refund']>[1],
  ) {
    return {
      kind: 'refund',
      reference,
      processorId: `re_${reference}`,
      amount,
      reason,
      status: 'succeeded',
    } as const
  }

  async listReversals(): Promise<never[]> {
    return []
  }
}

/** What happens when the test card is presented. An intent stays open after a decline, as Stripe's do. */
export function testCardAnswer(
  charge: Pick<Charge, 'reference' | 'channel' | 'testOutcome'>,
): ChargeState {
  const processorId = sandboxId(charge.reference)
  if (charge.testOutcome === 'succeeded') {
    return { status: 'succeeded', processorId, card: TEST_CARD }
  }
  return {
    status: charge.channel === 'intent' ? 'open' : 'failed',
    processorId,
    failureReason: 'card_declined',
  }
}

function sandboxId(paymentRef: string): string {
  return paymentRef.replace(/^pay_/, 'pi_sandbox_')
}
