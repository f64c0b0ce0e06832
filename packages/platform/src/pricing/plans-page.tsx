import type { Plan } from '../catalog/plan.js'
import { detailsOf } from '../catalog/store.js'
import { Form } from '../pages/forms.js'
import { Empty } from '../pages/parts.js'
import { portalPath } from '../portal/paths.js'
import type { SignedInCustomer } from '../sign-in/customers.js'
import { type Holding, stepFor } from './choice.js'
import { planPath } from './paths.js'
import { benefitsOf, headlineOf } from './plan-words.js'
import { keysPlaceOf, type Shelf } from './shelf.js'

interface Props {
  shelf: Shelf
  currency: string
  /** Absent until the browser has signed in. */
  buyer: (SignedInCustomer & Holding) | undefined
}

export function PlansPage(props: Props) {
  const { shelf, buyer } = props
  const { product, plans, isLicensed } = shelf
  const { description } = detailsOf(product)
  const key = isLicensed ? 'a license key for your MCP client' : 'a key for the API'
  return (
    <>
      <div class="pitch">
        <h1>{product.name}</h1>
        <p>{description ?? `Choose a plan, and get ${key}.`}</p>
      </div>
      <div class="plans">
        {plans.map((plan) => (
          <PlanCard plan={plan} {...props} />
        ))}
        {plans.length === 0 && <Empty title="No plan is on sale">Please come back later.</Empty>}
      </div>
      <p class="afterword">
        {buyer ? `Signed in as ${buyer.customer.email}. ` : 'Already have a key? '}
        <a href={portalPath(keysPlaceOf(shelf))}>
          {isLicensed ? 'Manage your keys and devices' : 'Manage your keys'}
        </a>
      </p>
    </>
  )
}

function PlanCard({ plan, shelf, currency, buyer }: Props & { plan: Plan }) {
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
        {benefitsOf(terms, currency, shelf.isLicensed).map((line) => (
          <li>{line}</li>
        ))}
      </ul>
      {terms.description && <p>{terms.description}</p>}
      {buyer ? (
        <Form session={buyer.session} action={`${planPath(plan)}/choose`}>
          <button type="submit">{isHeld ? labelOfHeld(plan, buyer, shelf) : choose}</button>
        </Form>
      ) : (
        <a class="button" href={planPath(plan)}>
          {choose}
        </a>
      )}
    </section>
  )
}

function labelOfHeld(plan: Plan, holding: Holding, { isLicensed }: Shelf): string {
  if (stepFor(plan, holding) === 'key') {
    if (!isLicensed) return 'Go to your keys'
    return holding.lacksLicense ? 'Get your key' : 'About your key'
  }
  return holding.purchase?.status === 'past_due' ? 'Pay what is overdue' : 'Buy more'
}
