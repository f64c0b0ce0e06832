import {
  describePurchaseTerms,
  formatCredits,
  formatTime,
  formatUnits,
  type Purchase,
} from '@solvapay/core'
import type { Child } from 'hono/jsx'
import { type Account, spendableCredits } from '../ledger/account.js'

/** A row of a `<dl class="facts">`. */
export function Fact({
  label,
  notes,
  children,
}: {
  label: string
  notes?: Child
  children: Child
}) {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
      {notes && <dd class="notes">{notes}</dd>}
    </div>
  )
}

export function BalanceFact({ wallet, currency }: Pick<Account, 'wallet'> & { currency: string }) {
  const { held } = wallet
  const notes = held > 0 && <small>{formatCredits(held, currency)} more on hold</small>
  return (
    <Fact label="Balance" notes={notes}>
      {formatCredits(spendableCredits({ wallet }), currency)}
    </Fact>
  )
}

export function PurchaseFact({ label, purchase }: { label: string; purchase: Purchase }) {
  const { planSnapshot: plan, usage } = purchase
  const notes = [
    describePurchaseTerms(purchase),
    usage && usage.used > 0 && `${formatUnits(usage.used)} used`,
    whatComesNext(purchase),
  ]
  return (
    <Fact label={label} notes={notes.map((note) => note && <small>{note}</small>)}>
      {plan?.name}
    </Fact>
  )
}

function whatComesNext({ status, endDate, autoRenew }: Purchase): string | undefined {
  if (status === 'past_due') return 'the last payment failed'
  if (!endDate) return undefined
  if (status === 'trialing') return `trial ends ${formatTime(endDate)}`
  return `${autoRenew ? 'renews' : 'ends'} ${formatTime(endDate)}`
}
