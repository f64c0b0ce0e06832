import { describePricing } from '@solvapay/core'
import { ActionButton } from '@/components/action-button'
import { billing, PRODUCT } from '@/lib/billing'

export default async function Pricing() {
  const plans = await billing().listPlans(PRODUCT)
  const onSale = plans.filter(({ isActive, hidden }) => isActive && !hidden)
  return (
    <>
      <h1>Pricing</h1>
      <p>One unit counts the words of one text.</p>
      <div className="cards">
        {onSale.map((plan) => (
          <section key={plan.reference}>
            <h2>{plan.name}</h2>
            <p className="price">{describePricing(plan)}</p>
            <ActionButton
              route="/api/checkout"
              body={{ productRef: PRODUCT, planRef: plan.reference }}
            >
              Choose {plan.name}
            </ActionButton>
          </section>
        ))}
      </div>
    </>
  )
}
