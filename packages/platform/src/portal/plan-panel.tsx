import { describePurchaseTerms, formatMoney, includedUnits } from '@solvapay/core'
import type { Child } from 'hono/jsx'
import { Fact } from '../pages/facts.js'
import { Form } from '../pages/forms.js'
import { formatCount, Panel, Status, shortDate } from '../pages/parts.js'
import { renews } from '../purchases/purchase.js'
import type { BrowserSession } from '../sign-in/browser-sessions.js'
import { portalPath } from './paths.js'
import { type HeldPlan, isCancellable } from './plans.js'

interface PlanProps {
  session: BrowserSession
  plan: HeldPlan
  isOnSale: boolean
  hasLicenseKey: boolean
}

/** One product on the overview: how its plan stands, and what can be done about it. */
export function PlanPanel(props: PlanProps) {
  const { purchase, view, isCurrent } = props.plan
  const isEnding = isCurrent && purchase.cancelledAt !== null
  const price = formatMoney(view.amount, view.currency)
  return (
    <Panel title={view.productName} aside={<Status value={isEnding ? 'cancelled' : view.status} />}>
      {purchase.status === 'past_due' && (
        <p class="note">
          The renewal of {price} could not be collected. Pay it to keep this plan.
          {props.hasLicenseKey && ' Your license key has stopped working until then.'}
          {view.nextBillingDate && ` We try again on ${shortDate(view.nextBillingDate)}.`}
        </p>
      )}
      <dl class="facts">
        <Fact label="Plan" notes={<small>{describePurchaseTerms(view)}</small>}>
          {purchase.terms.name}
        </Fact>
        <Allowance plan={props.plan} />
        {view.endDate && <Fact label={dateLabel(props.plan)}>{shortDate(view.endDate)}</Fact>}
      </dl>
      <PlanButtons {...props} />
    </Panel>
  )
}

function dateLabel({ purchase, isCurrent }: HeldPlan): string {
  if (!isCurrent) return 'Ended'
  if (purchase.status === 'past_due') return 'Due since'
  if (!renews(purchase)) return 'Ends'
  const source = purchase.funding === 'wallet' ? 'from your balance' : 'by card'
  return purchase.status === 'trialing' ? `First payment, ${source}` : `Renews ${source}`
}

function Allowance({ plan: { view, purchase } }: { plan: HeldPlan }) {
  const included = includedUnits({ ...view.planSnapshot, type: purchase.terms.type })
  if (!view.usage || included === 0) return null
  const { used, periodEnd } = view.usage
  if (!Number.isFinite(included)) return <Fact label="Units used">{formatCount(used)}</Fact>
  const notes = (
    <>
      <meter aria-label="Units used" value={used} max={included} />
      {periodEnd && !view.endDate && <small>Resets on {shortDate(periodEnd)}</small>}
    </>
  )
  return (
    <Fact label="Units used" notes={notes}>
      {formatCount(used)} of {formatCount(included)}
    </Fact>
  )
}

function PlanButtons({ session, plan, isOnSale }: PlanProps) {
  const { purchase, isCurrent } = plan
  const isOverdue = purchase.status === 'past_due'
  const choose = isCurrent ? 'Change plan' : 'Choose a plan'
  return (
    <div class="row">
      {isCurrent && purchase.cancelledAt !== null && (
        <Form
          session={session}
          action={portalPath('/reactivate')}
          hidden={{ reference: purchase.reference }}
        >
          <button type="submit">Reactivate</button>
        </Form>
      )}
      {(isOnSale || isOverdue) && (
        <CheckoutForm session={session} productRef={purchase.productRef}>
          <button type="submit" class={isOverdue ? undefined : 'plain'}>
            {isOverdue ? 'Pay now' : choose}
          </button>
        </CheckoutForm>
      )}
      {isCancellable(plan) && (
        <a class="button danger" href={portalPath(`/cancel/${purchase.reference}`)}>
          Cancel plan
        </a>
      )}
    </div>
  )
}

export function CheckoutForm(props: {
  session: BrowserSession
  productRef: string
  children: Child
}) {
  return (
    <Form
      session={props.session}
      action={portalPath('/change-plan')}
      hidden={{ productRef: props.productRef }}
    >
      {props.children}
    </Form>
  )
}
