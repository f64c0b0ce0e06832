import type { Plan, Purchase } from '@solvapay/core'
import type { WidgetView } from '@solvapay/mcp-core'
import type { Frame, Screen, Surround } from './frame.js'
import type { Host } from './host.js'
import type { Offer, Overview, Page, TopUp } from './results.js'
import type { Tools } from './tools.js'
import { accountScreen } from './views/account.js'
import { type Funding, plansScreen } from './views/plans.js'
import { cancelScreen, linkScreen } from './views/steps.js'
import { topUpScreen } from './views/topup.js'

export interface Buying {
  takePlan(offer: Offer, plan: Plan, funding: Funding): Promise<void>
  topUp(page: TopUp): Promise<void>
}

/** The three views, and what can be done in them short of buying. */
export class Pages {
  readonly #host: Host
  readonly #frame: Frame
  readonly #tools: Tools
  readonly #buying: Buying
  #productName: string | undefined

  constructor(host: Host, frame: Frame, tools: Tools, buying: Buying) {
    this.#host = host
    this.#frame = frame
    this.#tools = tools
    this.#buying = buying
  }

  has(view: WidgetView): boolean {
    return this.#tools.settings.views.includes(view)
  }

  async open(view: WidgetView, { planRef, notice }: { planRef?: string; notice?: string } = {}) {
    this.show(await this.#tools.page(view, planRef), notice)
  }

  show(page: Page, notice?: string): void {
    this.#productName = page.productName
    const tabs = {
      views: this.#host.canCallTools ? this.#tools.settings.views : [],
      current: page.view,
      open: (view: WidgetView) => this.#frame.run(() => this.open(view)),
    }
    this.#frame.show(this.#screenFor(page), { ...this.#surround(), tabs, notice })
  }

  /** A screen with no tabs. The signal aborts when it is replaced. */
  showStep(screen: Screen, productName = this.#productName): AbortSignal {
    this.#productName = productName
    return this.#frame.show(screen, this.#surround())
  }

  #surround(): Surround {
    return { branding: this.#tools.settings.branding, productName: this.#productName }
  }

  #screenFor(page: Page): Screen {
    const frame = this.#frame
    switch (page.view) {
      case 'checkout':
        return plansScreen(page, this.#host.canCallTools, (plan, funding) =>
          frame.run(() => this.#buying.takePlan(page, plan, funding)),
        )
      case 'topup':
        return topUpScreen(page, () => frame.run(() => this.#buying.topUp(page)))
      case 'account':
        return accountScreen(page, {
          cancel: (purchase) => this.#askToCancel(page, purchase),
          resume: (purchase) => frame.run(() => this.#setRenewal(purchase, true)),
          openAccountPage: () => frame.run(() => this.#openAccountPage()),
        })
    }
  }

  #askToCancel(page: Overview, purchase: Purchase): void {
    const confirm = () => this.#frame.run(() => this.#setRenewal(purchase, false))
    this.showStep(cancelScreen(purchase, { confirm, back: () => this.show(page) }))
  }

  async #setRenewal(purchase: Purchase, renews: boolean): Promise<void> {
    const { message } = await this.#tools.setRenewal(purchase.reference, renews)
    void this.#host.inform(message)
    await this.open('account')
  }

  async #openAccountPage(): Promise<void> {
    // The link is short-lived, so the one in hand may have expired.
    const page = await this.#tools.page('account')
    if (await this.#host.openLink(page.customerUrl)) return
    this.showStep(linkScreen(page.customerUrl, () => this.show(page)))
  }
}
