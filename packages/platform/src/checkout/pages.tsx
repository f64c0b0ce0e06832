import { describeForfeit, describePricing, formatMoney } from '@solvapay/core'
import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import type { FormFields } from '../http/body.js'
import { BalanceFact, Fact, PurchaseFact } from '../pages/facts.js'
import { ReturnLink } from '../pages/layout.js'
import { Outcome } from '../pages/parts.js'
import type { Card } from '../payments/processor.js'
import {
  DEFAULT_TOPUP,
  dueNow,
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
  /** A refused form comes back as it was sent, so that trying again pays for the same thing. */
  sent: FormFields
}

export function CheckoutPage({ problem, ...props }: FormProps & { problem: string | undefined }) {
  const { context, offer, access, sent } = props
  const topUpFirst = leadsWithTopUp(offer)
  const topUp = (topUpFirst || usesWallet(offer)) && <TopUpForm {...props} />
  const plans = offer.plans.length > 0 && <PlanForm {...props} />
  const [main, other] = topUpFirst ? [topUp, plans] : [plans, topUp]
  const wasOtherSent = topUpFirst ? 'planRef' in sent : 'preset' in sent || 'otherAmount' in sent

  return (
    <>
      <h1>{offer.productName ?? 'Your balance'}</h1>
      <Summary context={context} offer={offer} />
      <Outcome problem={problem} />
      {main && <SavedCardOffer session={offer.session} access={access} />}
      {main || <p>There is no other plan to choose at the moment.</p>}
      {other && (
        <details open={wasOtherSent}>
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

export function DonePage({ context, offer, paid }: Props & { paid: number }) {
  const { returnUrl } = offer.session
  return (
    <>
      <p class="tick" aria-hidden="true">
        ✓
      </p>
      <h1>You are all set</h1>
      <Summary context={context} offer={offer}>
        {paid > 0 && <Fact label="You paid">{formatMoney(paid, context.merchant.currency)}</Fact>}
      </Summary>
      {!returnUrl && <p>You can close this page, go back to your conversation, and carry on.</p>}
      <ReturnLink url={returnUrl} prominent />
    </>
  )
}

function Summary({ context, offer: { current, wallet }, children }: Props & { children?: Child }) {
  return (
    <dl class="facts">
      {children}
      {current && <PurchaseFact label="Your plan" purchase={current} />}
      <BalanceFact wallet={wallet} currency={context.merchant.currency} />
    </dl>
  )
}

function TopUpForm({ context, offer: { session, card }, access, sent }: FormProps) {
  const { currency } = context.merchant
  const preset = TOPUP_PRESETS.find((amount) => String(amount) === sent.preset) ?? DEFAULT_TOPUP
  return (
    <form method="post" action={checkoutPath(session)}>
      <fieldset>
        <legend>Add credit</legend>
        <div class="amounts">
          {TOPUP_PRESETS.map((amount) => (
            <label class="choice">
              <input type="radio" name="preset" value={amount} checked={amount === preset} />
              {formatMoney(amount, currency)}
            </label>
          ))}
        </div>
        <label class="field">
          Or another amount, in {currency}
          <input
            name="otherAmount"
            value={sent.otherAmount}
            inputmode="decimal"
            autocomplete="off"
            placeholder=" "
            maxlength={20}
          />
        </label>
      </fieldset>
      <CardChoice access={access} sent={sent} />
      {card ? (
        <fieldset>
          <label class="choice">
            <input type="checkbox" name="replaceCard" checked={'replaceCard' in sent} />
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
      <PayButtons context={context}>Pay</PayButtons>
    </form>
  )
}

function PlanForm({ context, offer, access, sent }: FormProps) {
  const { session, plans, suggested, current, card } = offer
  const { currency } = context.merchant
  const chosen = plans.find(({ reference }) => reference === sent.planRef) ?? suggested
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
              checked={plan === chosen}
              class={dueNow(plan) === 0 ? 'nothing-due' : undefined}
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
      {(canRenew || canPayOnce) && <CardChoice access={access} sent={sent} />}
      {forfeit && (
        <p class="note">
          Another plan ends {current.planSnapshot?.name} at once. You give up {forfeit}
          {current.status === 'trialing' ? '.' : ', and it is not refunded.'}
        </p>
      )}
      {canRenew && (
        <p class="terms">
          A plan that renews is charged to your card each period, until you cancel it.
          {card && ` A new card replaces ${cardName(card)} for all renewals and auto-recharge.`}
        </p>
      )}
      {!card && (canRenew || canPayOnce) && <FirstCardNote />}
      <PayButtons context={context}>
        Confirm plan{plans.some((plan) => dueNow(plan) > 0) && <span class="if-due"> and pay</span>}
      </PayButtons>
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

function PayButtons({ context, children }: { context: Context; children: Child }) {
  return (
    <div class="actions">
      <button type="submit">{children}</button>
      {context.sandbox && (
        <button type="submit" name="outcome" value="declined" class="quiet">
          Try a declined card
        </button>
      )}
    </div>
  )
}
