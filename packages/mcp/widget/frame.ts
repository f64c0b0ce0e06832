import type { Branding, WidgetView } from '@solvapay/mcp-core'
import { button, type Child, fill, h } from './dom.js'

const TAB_LABELS: Record<WidgetView, string> = {
  checkout: 'Plans',
  topup: 'Credit',
  account: 'Account',
}

export interface Screen {
  title: string
  lead?: string | undefined
  /** A mark above the title, which makes the screen a centred step. */
  mark?: 'waiting' | 'link' | 'done' | 'warning'
  body: Child[]
}

export interface Surround {
  branding: Branding
  productName: string | undefined
  tabs?: { views: readonly WidgetView[]; current: WidgetView; open(view: WidgetView): unknown }
  notice?: string | undefined
}

/** The card around every screen. It owns the focus, the busy state and the line for errors. */
export class Frame {
  readonly #card = h('main', { class: 'card' })
  readonly #problem = h('p', { class: 'problem', role: 'alert' })
  /** Outside the card, since a live region speaks only if it was there before its text. */
  readonly #announcer = h('p', { class: 'unseen', role: 'status' })
  #showing = new AbortController()
  #isBusy = false

  constructor(parent: HTMLElement) {
    const bars = [1, 2, 3].map(() => h('div'))
    fill(this.#card, h('div', { class: 'skeleton', role: 'img', 'aria-label': 'Loading' }, ...bars))
    parent.append(this.#card, this.#announcer)
  }

  /** Gives a signal that aborts when the screen is replaced. */
  show({ title, lead, mark, body }: Screen, surround: Surround): AbortSignal {
    const heading = h('h1', { tabindex: '-1' }, title)
    const { notice, tabs } = surround
    this.#problem.textContent = ''
    this.#card.hidden = false
    fill(
      this.#card,
      h('header', {}, brand(surround), tabs && tabs.views.length > 1 && tabBar(tabs)),
      h(
        'section',
        { class: mark ? 'step' : undefined },
        mark && h('div', { class: `mark ${mark}`, 'aria-hidden': 'true' }),
        h('div', { class: 'titles' }, heading, lead && h('p', {}, lead)),
        notice && h('p', { class: 'notice' }, notice),
        this.#problem,
        ...body,
      ),
    )
    // Someone who is typing in the chat keeps their place, and is told instead.
    if (document.hasFocus()) heading.focus({ preventScroll: true })
    else this.#announcer.textContent = title
    return this.#nextSignal()
  }

  hide(): void {
    this.#card.hidden = true
    this.#nextSignal()
  }

  /** Runs what a person asked for, one thing at a time. A failure leaves the screen as it is. */
  async run(action: () => Promise<unknown>): Promise<void> {
    if (this.#isBusy) return
    this.#setBusy(true)
    this.#problem.textContent = ''
    try {
      await action()
    } catch (error) {
      this.#problem.textContent = messageOf(error)
    } finally {
      this.#setBusy(false)
    }
  }

  #setBusy(isBusy: boolean): void {
    this.#isBusy = isBusy
    this.#card.classList.toggle('busy', isBusy)
  }

  #nextSignal(): AbortSignal {
    this.#showing.abort()
    this.#showing = new AbortController()
    return this.#showing.signal
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

function brand({ branding: { brandName, iconUrl, logoUrl }, productName }: Surround): Child {
  const name = brandName ?? productName
  const label = h('span', {}, name)
  const src = logoUrl ?? iconUrl
  if (!src) return name && h('div', { class: 'brand' }, label)

  const image = h('img', { src, alt: logoUrl ? (name ?? '') : '', referrerpolicy: 'no-referrer' })
  const element = h('div', { class: 'brand' }, image, !logoUrl && label)
  image.addEventListener('error', () => fill(element, label))
  return element
}

function tabBar({ views, current, open }: NonNullable<Surround['tabs']>): HTMLElement {
  const tabs = views.map((view) => {
    const tab = button('tab', TAB_LABELS[view], () => open(view))
    if (view === current) tab.setAttribute('aria-current', 'page')
    return tab
  })
  return h('nav', { 'aria-label': 'Views' }, ...tabs)
}
