import { formatCredits, formatUnits, type Plan } from '@solvapay/core'
import { button, type Child, h } from '../dom.js'
import type { Account } from '../results.js'

export function planName(plan: Plan): string {
  return plan.name ?? plan.reference
}

export function currentPlanName({ purchases: [purchase] }: Account): string {
  return purchase?.planSnapshot?.name ?? purchase?.planRef ?? 'No plan'
}

export function balanceOf({ balance }: Account): string {
  return formatCredits(balance.credits, balance.displayCurrency)
}

export function remainingOf({ remaining }: Account): string {
  return remaining === -1 ? 'Unlimited' : formatUnits(Math.max(0, remaining))
}

export function formatDay(time: string): string {
  return new Date(time).toLocaleDateString('en-GB', { dateStyle: 'long' })
}

/** A table of labels and values. A row with no value is left out. */
export function facts(rows: Record<string, string | false | undefined>): HTMLElement {
  const shown = Object.entries(rows).filter(([, value]) => value)
  const lines = shown.map(([label, value]) => h('div', {}, h('dt', {}, label), h('dd', {}, value)))
  return h('dl', { class: 'facts' }, ...lines)
}

export function actions(...children: Child[]): HTMLElement {
  return h('div', { class: 'actions' }, ...children)
}

export function finePrint(text: string): HTMLElement {
  return h('p', { class: 'fine' }, text)
}

/** A link to copy. Anchors are dead in a host's sandbox. */
export function copyField(label: string, url: string): HTMLElement {
  const input = h('input', { class: 'address', readonly: true, value: url, 'aria-label': label })
  const status = h('p', { class: 'fine', role: 'status' })
  input.addEventListener('focus', () => input.select())
  const copy = button('secondary', 'Copy', () => {
    input.focus()
    // `navigator.clipboard` needs a permission that hosts seldom give.
    const isCopied = document.execCommand('copy')
    status.textContent = isCopied ? 'Copied.' : 'The link is selected, for you to copy.'
  })
  return h('div', { class: 'copy' }, input, copy, status)
}
