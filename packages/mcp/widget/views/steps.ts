import type { Plan, Purchase } from '@solvapay/core'
import { button, h } from '../dom.js'
import type { Screen } from '../frame.js'
import type { Account } from '../results.js'
import {
  actions,
  balanceOf,
  copyField,
  currentPlanName,
  facts,
  formatDay,
  planName,
  remainingOf,
} from './parts.js'

type Action = () => unknown

interface Question {
  confirm: Action
  back: Action
}

export function forfeitScreen(
  account: Account,
  plan: Plan,
  forfeit: string,
  { confirm, back }: Question,
): Screen {
  const current = currentPlanName(account)
  return {
    mark: 'warning',
    title: `Switch to ${planName(plan)}?`,
    lead: `This ends ${current} at once. You give up ${forfeit}, with no refund.`,
    body: [
      actions(button('primary', 'Switch plan', confirm), button('quiet', `Keep ${current}`, back)),
    ],
  }
}

export function cancelScreen({ endDate, status }: Purchase, { confirm, back }: Question): Screen {
  const keeps = endDate && status !== 'past_due'
  return {
    mark: 'warning',
    title: 'Cancel the renewal?',
    lead: keeps
      ? `You keep your plan until ${formatDay(endDate)}, and are not charged for it again.`
      : 'You are not charged for your plan again.',
    body: [
      actions(button('primary', 'Cancel renewal', confirm), button('quiet', 'Keep renewing', back)),
    ],
  }
}

export interface Waiting {
  url: string
  /** Whether the host opened the link. Absent if it is not being asked. */
  opened?: Promise<boolean>
  back?: Action | undefined
  /** Present once the widget has stopped looking for the payment. */
  checkAgain?: Action
  /** Present if the widget cannot look at all. */
  finished?: Action
}

export function waitingScreen({ url, opened, back, checkAgain, finished }: Waiting): Screen {
  const summary = h('summary', {}, 'Show the link')
  const link = h('details', {}, summary, copyField('Checkout link', url))
  const refusal = h('p', { class: 'notice', role: 'status' })
  void opened?.then((isOpen) => {
    if (isOpen) return
    refusal.textContent = 'The checkout page could not be opened. Copy this link into your browser.'
    link.replaceWith(copyField('Checkout link', url))
  })

  let lead = 'This updates by itself when you have paid.'
  if (checkAgain) lead = 'No payment has arrived yet.'
  if (finished) lead = 'Come back here when you have paid.'
  return {
    mark: checkAgain || finished ? 'link' : 'waiting',
    title: 'Finish in your browser',
    lead,
    body: [
      refusal,
      link,
      actions(
        checkAgain && button('primary', 'Check again', checkAgain),
        finished && button('primary', 'I have paid', finished),
        back && button('quiet', 'Back', back),
      ),
    ],
  }
}

interface Done {
  title: string
  account?: Account
  /** Whether the model was told to go on. Undefined if it did not need to be. */
  told?: Promise<boolean> | undefined
  onward?: Action | undefined
}

export function doneScreen({ title, account, told, onward }: Done): Screen {
  const next = h('p', { class: 'fine', role: 'status' })
  void told?.then((isTold) => {
    next.textContent = isTold
      ? 'The chat goes on from here.'
      : 'Say in the chat that you are ready.'
  })
  return {
    mark: 'done',
    title,
    body: [
      account &&
        facts({
          Plan: currentPlanName(account),
          Left: account.purchases.length > 0 && remainingOf(account),
          Balance: balanceOf(account),
        }),
      next,
      onward && actions(button('quiet', 'View your account', onward)),
    ],
  }
}

export function offerScreen(lead: string, pay: Action): Screen {
  const body = [actions(button('primary', 'Continue to checkout', pay))]
  return { mark: 'link', title: 'One step to go on', lead, body }
}

export function linkScreen(url: string, back: Action): Screen {
  return {
    mark: 'link',
    title: 'Your account page',
    lead: 'It could not be opened. Copy this link into your browser.',
    body: [copyField('Account link', url), actions(button('quiet', 'Back', back))],
  }
}

export function problemScreen(message: string, retry: Action): Screen {
  const body = [actions(button('secondary', 'Try again', retry))]
  return { mark: 'warning', title: 'That did not work', lead: message, body }
}
