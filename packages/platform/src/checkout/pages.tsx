import { describeForfeit, describePricing, formatCredits, formatMoney } from '@solvapay/core'
import type { Context } from '../context.js'
import { Fact, PurchaseFact } from '../pages/facts.js'
import { ReturnLink } from '../pages/layout.js'
import { Outcome } from '../pages/parts.js'
import type { Card } from '../payments/processor.js'
import {
  DEFAULT_TOPUP,
  leadsWithTopUp,
  needsSavedCard,
  type Offer,
  TOPUP_PRESETS,
  usesWallet,
} from './offer.js'
import { CardChoice, type SavedCardAccess, SavedCardOffer } from './saved-card-forms.js'
import { type CheckoutSession, checkoutPath } from './sessions.js'

interface Props {
  context: Context
  offer: Offer
}

interface FormProps extends Props {
  access: SavedCardAccess | undefined
}

export function CheckoutPage({ problem, ...props }: FormProps & { problem: string | undefined }) {
  const { context, offer, access } = props
  const topUpFirst = leadsWithTopUp(offer)
  const topUp = (topUpFirst || usesWallet(offer)) && <TopUpForm {...props} />
  const plans = offer.plans.length > 0 && <PlanForm {...props} />
  const [main, other] = topUpFirst ? [topUp, plans] : [plans, topUp]

  return (
    <>
      <h1>{offer.productName ?? 'Your balance'}</h1>
      <Summary context={context} offer={offer} />
      <Outcome problem={problem} />
      {main && <SavedCardOffer session={offer.session} access={access} />}
      {main || <p>There is no other plan to choose at the moment.</p>}
      {other && (
        <details>
          <summary>{other === plans ? 'Change plan instead' : 'Add credit instead'}</summary>
          {other}
        </details>
      )}
      <WayBack session={offer.session} />
    </>
  )
}

const WAYS_BACK: Partial<Record<CheckoutSession['openedBy'], string>> = {
  portal: 'Return to your account',
  pricing: 'Return to the plans',
}

function WayBack({ session: { openedBy, returnUrl } }: { session: CheckoutSession }) {
  const label = WAYS_BACK[openedBy]
  if (!label || !returnUrl) return <ReturnLink url={returnUrl} />
  return (
    <a class="back" href={returnUrl}>
      {label}
    </a>
  )
}

export function DonePage({ context, offer }: Props) {
  const { returnUrl } = offer.session
  return (
    <>
      <p class="tick" aria-hidden="true">
        ✓
      </p>
      <h1>You are all set</h1>
      <Summary context={context} offer={offer} />
      {!returnUrl && <p>You can close this page, go back to your conversation, and carry on.</p>}
      <ReturnLink url={returnUrl} prominent />
    </>
  )
}

function Summary({ context, offer: { current, credits } }: Props) {
  return (
    <dl class="facts">
      {current && <PurchaseFact label="Your plan" purchase={current} />}
      <Fact label="Balance">{formatCredits(credits, context.merchant.currency)}</Fact>
    </dl>
  )
}

function TopUpForm({ context, offer: { session, card }, access }: FormProps) {
  const { currency } = context.merchant
  return (
    <form method="post" action={checkoutPath(session)}>
      <fieldset>
        <legend>Add credit</legend>
        <div class="amounts">
          {TOPUP_PRESETS.map((amount) => (
            <label class="choice">
              <input type="radio" name="preset" value={amount} checked={amount === DEFAULT_TOPUP} />
              {formatMoney(amount, currency)}
            </label>
          ))}
        </div>
        <label class="field">
          Or another amount, in {currency}
          <input
            name="otherAmount"
            inputmode="decimal"
            autocomplete="off"
            placeholder=" "
            maxlength={20}
          />
        </label>
      </fieldset>
      <CardChoice access={access} />
      {card ? (
        <fieldset>
          <label class="choice">
            <input type="checkbox" name="replaceCard" />
            <span>
              {access?.signedIn
                ? 'If I use another card, save it'
                : 'Save the card that I pay with'}
              <small>It replaces {cardName(card)} for renewals and auto-recharge.</small>
            </span>
          </label>
        </fieldset>
      ) : (
        <FirstCardNote />
      )}
      <PayButtons context={context} label="Pay" />
    </form>
  )
}

function PlanForm({ context, offer, access }: FormProps) {
  const { session, plans, suggested, current, card } = offer
  const { currency } = context.merchant
  const forfeit =
    current && plans.some((plan) => plan.reference !== current.planRef) && describeForfeit(current)
  const canRenew = plans.some(needsSavedCard)
  const canPayOnce = plans.some((plan) => plan.terms.price > 0 && !needsSavedCard(plan))
  return (
    <form method="post" action={checkoutPath(session)}>
      <fieldset>
        <legend>Choose a plan</legend>
        {plans.map((plan) => (
          <label class="choice">
            <input
              type="radio"
              name="planRef"
              value={plan.reference}
              checked={plan === suggested}
              required
            />
            <span>
              {plan.terms.name}
              <small>
                {plan.withTrial && `${plan.terms.trialDays}-day free trial, then `}
                {describePricing({ ...plan.terms, currency })}
              </small>
              {plan.isOverdue && <small>Pays for the period that is overdue.</small>}
              {plan.terms.description && <small>{plan.terms.description}</small>}
            </span>
          </label>
        ))}
      </fieldset>
      {(canRenew || canPayOnce) && <CardChoice access={access} />}
      {forfeit && (
        <p class="note">
          Another plan ends {current.planSnapshot?.name} at once. You give up {forfeit}, and it is
          not refunded.
        </p>
      )}
      {canRenew && (
        <p class="terms">
          A plan that renews is charged to your card each period, until you cancel it.
          {card && ` A new card replaces ${cardName(card)} for all renewals and auto-recharge.`}
        </p>
      )}
      {!card && (canRenew || canPayOnce) && <FirstCardNote />}
      <PayButtons context={context} label="Confirm plan" />
    </form>
  )
}

function FirstCardNote() {
  return (
    <p class="terms">
      The card that you pay with is saved. It is charged again only for plans that renew, and for
      auto-recharge if you have turned that on.
    </p>
  )
}

function cardName({ last4 }: Card): string {
  return `your saved card ending in ${last4}`
}

function PayButtons({ context, label }: { context: Context; label: string }) {
  return (
    <div class="actions">
      <button type="submit">{label}</button>
      {context.sandbox && (
        <button type="submit" name="outcome" value="declined" class="quiet">
          Try a declined card
        </button>
      )}
    </div>
  )
}
