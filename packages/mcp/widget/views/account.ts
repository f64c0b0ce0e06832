import { describePurchaseTerms, includedUnits, type Purchase } from '@solvapay/core'
import { button, type Child, h } from '../dom.js'
import type { Screen } from '../frame.js'
import type { Overview } from '../results.js'
import { actions, balanceOf, currentPlanName, facts, formatDay, remainingOf } from './parts.js'

interface AccountActions {
  cancel(purchase: Purchase): unknown
  resume(purchase: Purchase): unknown
  openAccountPage(): unknown
}

export function accountScreen(page: Overview, does: AccountActions): Screen {
  const [purchase] = page.purchases
  const plan = purchase?.planSnapshot
  const badge = purchase && badgeFor(purchase)
  return {
    title: 'Your account',
    body: [
      h(
        'div',
        { class: 'panel' },
        h('strong', {}, currentPlanName(page), ' ', badge && h('span', { class: 'badge' }, badge)),
        plan && h('small', { class: 'sentence' }, describePurchaseTerms(purchase)),
        purchase && usageBar(purchase),
      ),
      facts({
        Left: purchase && remainingOf(page),
        ...(purchase && nextDate(purchase, page.resetsAt)),
        Balance: balanceOf(page),
      }),
      actions(
        purchase && renewalButton(purchase, does),
        button('quiet', 'Open the account page', does.openAccountPage),
      ),
    ],
  }
}

function badgeFor({ status, cancelledAt }: Purchase): string | undefined {
  if (status === 'past_due') return 'Payment overdue'
  if (cancelledAt) return 'Cancelled'
  return status === 'trialing' ? 'Trial' : undefined
}

function nextDate(purchase: Purchase, resetsAt: string | undefined): Record<string, string> {
  const { amount, cancelledAt, nextBillingDate, endDate, status } = purchase
  if (amount > 0 && nextBillingDate && !cancelledAt) {
    return { [status === 'past_due' ? 'Next attempt' : 'Renews on']: formatDay(nextBillingDate) }
  }
  if (endDate && (amount > 0 || cancelledAt)) return { 'Ends on': formatDay(endDate) }
  return resetsAt ? { 'Resets on': formatDay(resetsAt) } : {}
}

function usageBar({ planSnapshot: plan, usage }: Purchase): Child {
  const included = plan ? includedUnits({ ...plan, type: plan.planType }) : 0
  if (!usage || included === 0 || !Number.isFinite(included)) return undefined
  const [used, of] = [usage.used, included].map((units) => units.toLocaleString('en-US'))
  const bar = h('progress', { max: String(included), value: String(usage.used) })
  return h('label', { class: 'usage' }, bar, h('small', {}, `${used} of ${of} used`))
}

function renewalButton(purchase: Purchase, does: AccountActions): Child {
  if (purchase.cancelledAt) return button('primary', 'Resume renewal', () => does.resume(purchase))
  const renews = purchase.isRecurring && purchase.amount > 0 && purchase.autoRenew !== false
  return renews && button('secondary', 'Cancel renewal', () => does.cancel(purchase))
}
