import type { Transaction } from '../environment.js'
import type { NewEvent } from '../events/event.js'
import { mailFailedRenewal } from './failed-renewal.js'
import { mailLowBalance } from './low-balance.js'

/** Queues the mail that events call for. Every paid call passes here, so other events cost no query. */
export async function mailAbout(tx: Transaction, events: NewEvent[]): Promise<void> {
  for (const event of events) {
    switch (event.type) {
      case 'customer.credit.low_balance':
      case 'customer.credit.exhausted':
        await mailLowBalance(tx, event.customerRef, 'spending')
        break
      case 'customer.credit.auto_topup_failed':
        await mailLowBalance(tx, event.customerRef, 'failed_recharge')
        break
      case 'purchase.past_due':
        // The retries in between say nothing new.
        if (event.previous?.status !== undefined) await mailFailedRenewal(tx, event)
        break
      case 'purchase.suspended':
        if (event.previous?.status === 'past_due') await mailFailedRenewal(tx, event)
        break
    }
  }
}
