import { formatTime } from '@solvapay/core'
import type { Purchase } from '@solvapay/server'
import { ActionButton } from './action-button'

/** What happens to a paid plan next, and the button that changes it. */
export function PlanStatus({ purchase }: { purchase: Purchase }) {
  const { reference: purchaseRef, amount, status, cancelledAt, endDate } = purchase
  if (amount === 0 || !endDate) return null

  if (cancelledAt) {
    return (
      <>
        <p>Cancelled. It lasts until {formatTime(endDate)}.</p>
        <ActionButton route="/api/reactivate-renewal" body={{ purchaseRef }}>
          Keep my plan
        </ActionButton>
      </>
    )
  }
  return (
    <>
      <p>
        {status === 'past_due'
          ? 'The last renewal could not be paid.'
          : `It renews on ${formatTime(endDate)}.`}
      </p>
      <ActionButton quiet route="/api/cancel-renewal" body={{ purchaseRef }}>
        Cancel renewal
      </ActionButton>
    </>
  )
}
