import type { ProductInput } from '@solvapay/core'
import type { Plan } from '../catalog/plan.js'
import { tierOf } from '../licenses/license.js'
import { Form } from '../pages/forms.js'
import { Empty } from '../pages/parts.js'
import { LICENSES, portalPath } from '../portal/paths.js'
import type { SignedInCustomer } from '../sign-in/customers.js'
import { type Holding, stepFor } from './choice.js'
import { planPath } from './paths.js'
import { benefitsOf, headlineOf } from './plan-words.js'
import type { Shelf } from './shelf.js'

interface Props {
  currency: string
  /** Absent until the browser has signed in. */
  buyer: (SignedInCustomer & Holding) | undefined
}

export function PlansPage({ shelf: { product, plans }, ...props }: Props & { shelf: Shelf }) {
  const { description }: Partial<ProductInput> = JSON.parse(product.details)
  const { buyer } = props
  return (
    <>
      <div class="pitch">
        <h1>{product.name}</h1>
        <p>{description ?? 'Choose a plan, and get a license key for your MCP client.'}</p>
      </div>
      <div class="plans">
        {plans.map((plan) => (
          <PlanCard plan={plan} {...props} />
        ))}
        {plans.length === 0 && <Empty title="No plan is on sale">Please come back later.</Empty>}
      </div>
      <p class="afterword">
        {buyer ? `Signed in as ${buyer.customer.email}. ` : 'Already have a key? '}
        <a href={portalPath(LICENSES)}>Manage your keys and devices</a>
      </p>
    </>
  )
}

function PlanCard({ plan, currency, buyer }: Props & { plan: Plan }) {
  const { terms } = plan
  const { amount, per } = headlineOf(terms, currency)
  const isHeld = buyer?.purchase?.planRef === plan.reference
  const choose = `Choose ${terms.name}`
  return (
    <section class={isHeld ? 'plan held' : 'plan'}>
      <div class="row">
        <h2>{terms.name}</h2>
        {isHeld && <span class="badge info">Your plan</span>}
      </div>
      <p class="price">
        <strong>{amount}</strong> {per}
      </p>
      <ul>
        {[`Tier: ${tierOf(terms)}`, ...benefitsOf(terms, currency)].map((line) => (
          <li>{line}</li>
        ))}
      </ul>
      {terms.description && <p>{terms.description}</p>}
      {buyer ? (
        <Form session={buyer.session} action={`${planPath(plan)}/choose`}>
          <button type="submit">{isHeld ? labelOfHeld(plan, buyer) : choose}</button>
        </Form>
      ) : (
        <a class="button" href={planPath(plan)}>
          {choose}
        </a>
      )}
    </section>
  )
}

function labelOfHeld(plan: Plan, holding: Holding): string {
  if (stepFor(plan, holding) === 'key') return holding.hasKey ? 'About your key' : 'Get your key'
  return holding.purchase?.status === 'past_due' ? 'Pay what is overdue' : 'Buy more'
}
