import type { Plan } from '@solvapay/core'
import type { Frame } from './frame.js'
import type { Host } from './host.js'
import type { Buying, Pages } from './pages.js'
import type { Account, Offer, TopUp } from './results.js'
import { canTake, forfeitFor, usesWallet } from './standing.js'
import type { Tools } from './tools.js'
import { currentPlanName } from './views/parts.js'
import type { Funding } from './views/plans.js'
import { doneScreen, forfeitScreen, type Waiting, waitingScreen } from './views/steps.js'
import { type Payment, PaymentWatch } from './watch.js'

/** These are sent in the user's name, so nothing that a merchant wrote is in them. */
const GO_ON = {
  plan: 'My new plan is active. Please go on with what you were doing.',
  credit: 'I have added credit. Please go on with what you were doing.',
  unchecked: 'I have finished at checkout. Please try again.',
}

/** Buying: from a choice, through the checkout page, to telling the model. */
export class Checkout implements Buying {
  readonly #host: Host
  readonly #frame: Frame
  readonly #tools: Tools
  readonly #pages: Pages

  constructor(host: Host, frame: Frame, tools: Tools, pages: Pages) {
    this.#host = host
    this.#frame = frame
    this.#tools = tools
    this.#pages = pages
  }

  /** `agreedTo` is the purchase that the person has agreed to give up. */
  async takePlan(shown: Offer, chosen: Plan, funding: Funding, agreedTo?: string): Promise<void> {
    // What is on screen may be days old, and its link with it.
    const offer = this.#host.canCallTools
      ? await this.#tools.page('checkout', chosen.reference)
      : { ...shown, planRef: chosen.reference }
    const plan = offer.plans.find(({ reference }) => reference === chosen.reference) ?? chosen
    const isRepriced = plan.price !== chosen.price || plan.creditsPerUnit !== chosen.creditsPerUnit
    if (isRepriced) return this.#pages.show(offer, 'The price has changed.')
    if (!canTake(offer, plan)) return this.#finish({ bought: 'plan', account: offer })

    const back = () => this.#pages.show(offer)
    const forfeit = forfeitFor(offer, plan)
    const purchaseRef = offer.purchases[0]?.reference
    if (forfeit && purchaseRef !== agreedTo) {
      const confirm = () => this.#frame.run(() => this.takePlan(offer, plan, funding, purchaseRef))
      this.#pages.showStep(forfeitScreen(offer, plan, forfeit, { confirm, back }))
    } else if (funding === 'card' || !this.#host.canCallTools) {
      this.#pay(offer.checkoutUrl, offer, back)
    } else {
      await this.#activate(offer, plan, forfeit !== undefined)
    }
  }

  async topUp(shown: TopUp): Promise<void> {
    const page = this.#host.canCallTools ? await this.#tools.page('topup') : shown
    this.#pay(page.checkoutUrl, page, () => this.#pages.show(page))
  }

  /** For when the account cannot be read, so that only the person knows when they have paid. */
  payUnwatched(url: string, back?: () => void): void {
    const finished = () => {
      const told = this.#host.say(GO_ON.unchecked)
      this.#pages.showStep(doneScreen({ title: 'Thank you', told }))
    }
    this.#openCheckout({ url, back, finished })
  }

  /** The end of a purchase, or the view that supplies what the account still lacks. */
  async showStanding(
    account: Account,
    bought: Payment['bought'],
    told?: Promise<boolean>,
  ): Promise<void> {
    const title = bought === 'plan' ? `${currentPlanName(account)} is active` : 'Credit added'
    const showAccount = () => this.#frame.run(() => this.#pages.open('account'))
    const onward = this.#pages.has('account') ? showAccount : undefined
    this.#pages.showStep(doneScreen({ title, account, told, onward }), account.productName)

    const next = usesWallet(account) ? 'topup' : 'checkout'
    if (account.withinLimits || !this.#pages.has(next)) return
    const step = next === 'topup' ? 'Add credit to go on.' : 'Choose a plan to go on.'
    await this.#pages.open(next, { notice: `${title}. ${step}` })
  }

  async #activate(offer: Offer, plan: Plan, isConfirmed: boolean): Promise<void> {
    const { status, checkoutUrl } = await this.#tools.activate(plan.reference, isConfirmed)
    if (status === 'activated' || status === 'already_active') {
      await this.#finish({ bought: 'plan', account: await this.#tools.account() })
    } else if (status === 'confirmation_required') {
      const notice = 'Your account has just changed. Please choose again.'
      await this.#pages.open('checkout', { planRef: plan.reference, notice })
    } else {
      this.#pay(checkoutUrl ?? offer.checkoutUrl, offer, () => this.#pages.show(offer))
    }
  }

  #pay(url: string, before: Account, back: () => void): void {
    if (!this.#host.canCallTools) {
      this.payUnwatched(url, back)
      return
    }
    const watch = new PaymentWatch(before, () => this.#tools.account())
    const keepWatching = async (signal: AbortSignal) => {
      const payment = await watch.wait(signal)
      if (payment) return this.#frame.run(() => this.#finish(payment))
      if (signal.aborted) return
      const checkAgain = () => keepWatching(this.#pages.showStep(waitingScreen({ url, back })))
      this.#pages.showStep(waitingScreen({ url, back, checkAgain }))
    }
    void keepWatching(this.#openCheckout({ url, back }))
  }

  /** Does not wait for the host, which may ask the person first. */
  #openCheckout(waiting: Waiting): AbortSignal {
    const opened = this.#host.openLink(waiting.url)
    return this.#pages.showStep(waitingScreen({ ...waiting, opened }))
  }

  async #finish({ bought, account }: Payment): Promise<void> {
    // Neither is waited for: a host may ask the person before it takes a message.
    const informed = this.#host.inform(account.message)
    const goOn = () => this.#host.say(GO_ON[bought])
    // A model that went on outside the limits would only be refused again.
    const told = account.withinLimits ? informed.then(goOn) : undefined
    await this.showStanding(account, bought, told)
  }
}
