import { formatCredits } from '@solvapay/core'
import { button, h } from '../dom.js'
import type { Screen } from '../frame.js'
import type { TopUp } from '../results.js'
import { usesWallet } from '../standing.js'
import { actions, balanceOf, currentPlanName, facts, finePrint, remainingOf } from './parts.js'

export function topUpScreen(page: TopUp, pay: () => unknown): Screen {
  const plan = page.purchases[0]?.planSnapshot
  const rate = plan?.creditsPerUnit
  const isUsed = usesWallet(page)
  return {
    title: 'Add credit',
    lead: isUsed ? undefined : 'Credit pays for plans, and for use on a pay-as-you-go plan.',
    body: [
      h('p', { class: 'figure' }, h('small', {}, 'Your balance'), h('strong', {}, balanceOf(page))),
      facts({
        Plan: currentPlanName(page),
        Price:
          isUsed && rate !== undefined && plan && `${formatCredits(rate, plan.currency)} a unit`,
        Left: plan && remainingOf(page),
      }),
      actions(
        button('primary', 'Continue to checkout', pay),
        finePrint('You choose the amount on the next page.'),
      ),
    ],
  }
}
