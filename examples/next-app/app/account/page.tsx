import { formatCredits, formatTime, formatUnits } from '@solvapay/core'
import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { ActionButton } from '@/components/action-button'
import { PlanStatus } from '@/components/plan-status'
import { WordCounter } from '@/components/word-counter'
import { activityOf } from '@/lib/activity'
import { billing, PRODUCT } from '@/lib/billing'
import { userIdFrom } from '@/lib/session'

async function loadAccount(userId: string) {
  const solvaPay = billing()
  const customerRef = await solvaPay.ensureCustomer(userId)
  // First, since it puts a new customer on the free plan.
  const { remaining } = await solvaPay.checkLimits({ customerRef, productRef: PRODUCT })
  const [{ purchases = [] }, balance] = await Promise.all([
    solvaPay.getCustomer({ customerRef }),
    solvaPay.getCustomerBalance({ customerRef }),
  ])
  const purchase = purchases.find(({ productRef }) => productRef === PRODUCT)
  return { remaining, purchase, balance, activity: activityOf(customerRef) }
}

export default async function Account() {
  const userId = userIdFrom(await cookies()) ?? redirect('/sign-in')
  const { remaining, purchase, balance, activity } = await loadAccount(userId)
  return (
    <>
      <h1>Account</h1>
      <div className="cards">
        <section>
          <h2>{purchase ? `${purchase.planSnapshot?.name} plan` : 'No plan'}</h2>
          <p>{remaining < 0 ? 'Unlimited use' : `${formatUnits(remaining)} left`}</p>
          {purchase && <PlanStatus purchase={purchase} />}
        </section>
        <section>
          <h2>Balance</h2>
          <p>{formatCredits(balance.credits, balance.displayCurrency)}</p>
          <ActionButton
            quiet
            route="/api/checkout"
            body={{ productRef: PRODUCT, purpose: 'credit_topup' }}
          >
            Add credit
          </ActionButton>
        </section>
      </div>
      <section>
        <h2>Try it</h2>
        <WordCounter />
      </section>
      <section>
        <h2>Heard by webhook</h2>
        {activity.length === 0 && <p>Nothing yet.</p>}
        <ul>
          {activity.map(({ id, type, created }) => (
            <li key={id}>
              <code>{type}</code> <time>{formatTime(created * 1000)}</time>
            </li>
          ))}
        </ul>
      </section>
    </>
  )
}
