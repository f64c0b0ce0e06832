import { formatMoney, type Plan } from '@solvapay/core'
import { button, fill, h } from '../dom.js'
import type { Screen } from '../frame.js'
import type { Offer } from '../results.js'
import { balanceCovers, canTake, isCurrent } from '../standing.js'
import { actions, currentPlanName, finePrint, planName, remainingOf } from './parts.js'
import { describeAllowance, describeTerms, priceTag } from './pricing.js'

/** `balance` is activation in place, which is also how a plan with no price is taken. */
export type Funding = 'card' | 'balance'

type Take = (plan: Plan, funding: Funding) => unknown

export function plansScreen(offer: Offer, canUseBalance: boolean, take: Take): Screen {
  const open = offer.plans.filter((plan) => canTake(offer, plan))
  // A step down is never chosen for someone: they are here because they need more.
  const first =
    open.find(({ reference }) => reference === offer.planRef) ??
    open.find((plan) => plan.price >= (offer.purchases[0]?.amount ?? 0))
  const footer = actions()

  function select(plan: Plan): void {
    const isPriced = plan.price > 0
    const price = formatMoney(plan.price, plan.currency)
    fill(
      footer,
      isPriced
        ? button('primary', 'Continue to checkout', () => take(plan, 'card'))
        : button('primary', `Activate ${planName(plan)}`, () => take(plan, 'balance')),
      canUseBalance &&
        balanceCovers(offer, plan) &&
        button('secondary', `Pay ${price} from your balance`, () => take(plan, 'balance')),
      finePrint(describeTerms(plan)),
    )
  }

  const choices = offer.plans.map((plan) => {
    const radio = h('input', {
      type: 'radio',
      name: 'plan',
      checked: plan === first,
      disabled: !open.includes(plan),
    })
    radio.addEventListener('change', () => select(plan))
    radio.addEventListener('keydown', ({ key }) => {
      if (key === 'Enter') footer.querySelector('button')?.click()
    })
    return h('label', { class: 'plan' }, radio, ...describe(plan, isCurrent(offer, plan)))
  })

  if (first) select(first)
  else if (open.length === 0) fill(footer, finePrint('There is no other plan to choose.'))
  const list = h('div', { class: 'plans', role: 'radiogroup', 'aria-label': 'Plans' }, ...choices)
  return { title: 'Choose a plan', lead: standing(offer), body: [open.length > 0 && list, footer] }
}

function standing(offer: Offer): string | undefined {
  if (offer.purchases.length === 0) return undefined
  const plan = `You are on ${currentPlanName(offer)}`
  return offer.remaining === -1 ? `${plan}.` : `${plan}, with ${remainingOf(offer)} left.`
}

function describe(plan: Plan, isOwned: boolean): HTMLElement[] {
  const { amount, per } = priceTag(plan)
  const hasTrial = Boolean(plan.trialDays) && !isOwned
  return [
    h(
      'span',
      { class: 'about' },
      h('strong', {}, planName(plan), ' ', isOwned && h('span', { class: 'badge' }, 'Current')),
      h('small', {}, describeAllowance(plan)),
      plan.description && h('small', {}, plan.description),
      hasTrial && h('small', {}, `${plan.trialDays} days free, if you have had no trial yet`),
    ),
    h('span', { class: 'price' }, h('strong', {}, amount), per && h('small', {}, per)),
  ]
}
