import type { PaywallGate, RecoveryTool, ToolArgs, WidgetView } from '@solvapay/mcp-core'
import { Checkout } from './checkout.js'
import { type Frame, messageOf } from './frame.js'
import type { Host } from './host.js'
import { Pages } from './pages.js'
import { type Outcome, outcomeOf, type PlanChange, type Result, settingsOf } from './results.js'
import { Tools } from './tools.js'
import { doneScreen, offerScreen, problemScreen } from './views/steps.js'

const VIEW_FOR_TOOL: Record<RecoveryTool, WidgetView> = {
  upgrade: 'checkout',
  activate_plan: 'checkout',
  topup: 'topup',
  manage_account: 'account',
}

const GATE_NOTICES: Record<PaywallGate['state'], string> = {
  activation_required: 'Choose a plan to go on.',
  upgrade_required: 'That call needs a plan that covers it.',
  topup_required: 'Your balance does not cover that call.',
  reactivation_required: 'Your plan has ended.',
  spend_cap_reached: 'That call would go over the spend cap that you set.',
}

const CHANGE_NOTICES = {
  payment_required: 'This plan must be paid for first.',
  topup_required: 'This plan must be paid for first.',
  confirmation_required: 'Nothing has changed yet: switching gives up what you have paid for.',
  invalid: 'That plan is not on sale. These are.',
}

/**
 * Turns the result that opened the widget into its first screen. It only reads: a host mounts the
 * widget again, with the same result, whenever the conversation is reopened.
 */
export class Flow {
  readonly #frame: Frame
  readonly #tools: Tools
  readonly #pages: Pages
  readonly #checkout: Checkout

  constructor(host: Host, frame: Frame) {
    this.#frame = frame
    this.#tools = new Tools(host)
    this.#pages = new Pages(host, frame, this.#tools, {
      takePlan: (...choice) => this.#checkout.takePlan(...choice),
      topUp: (page) => this.#checkout.topUp(page),
    })
    this.#checkout = new Checkout(host, frame, this.#tools, this.#pages)
  }

  /** The tool's arguments. They name the product even if the result turns out to be an error. */
  expect({ productRef, mode }: ToolArgs): void {
    if (typeof productRef === 'string') this.#tools.productRef = productRef
    if (mode === 'text') this.#frame.hide()
  }

  async receive(result: Result): Promise<void> {
    const tools = this.#tools
    const settings = settingsOf(result)
    if (settings?.isShown === false) return this.#frame.hide()
    tools.settings = settings ?? tools.settings
    const productRef = result.structuredContent?.productRef
    if (typeof productRef === 'string') tools.productRef = productRef

    const outcome = outcomeOf(result)
    try {
      await this.#start(outcome)
    } catch (error) {
      this.#makeDo(outcome, messageOf(error))
    }
  }

  async #start(outcome: Outcome): Promise<void> {
    switch (outcome.kind) {
      case 'page':
        return this.#pages.show(outcome.page)
      case 'gate':
        return this.#startAtGate(outcome.gate)
      case 'change':
        return this.#startAtChange(outcome.change)
      case 'error':
        return this.#showProblem(outcome.message)
      case 'other':
        return this.#frame.hide()
    }
  }

  async #startAtGate({ product, state, recoveryTool }: PaywallGate): Promise<void> {
    this.#tools.productRef = product
    const view = state === 'reactivation_required' ? 'checkout' : VIEW_FOR_TOOL[recoveryTool]
    await this.#pages.open(view, { notice: GATE_NOTICES[state] })
  }

  async #startAtChange({ status, planRef }: PlanChange): Promise<void> {
    if (status === 'activated' || status === 'already_active') {
      // The model made this call and has its result, so there is nothing to tell it.
      return this.#checkout.showStanding(await this.#tools.account(), 'plan')
    }
    await this.#pages.open('checkout', { planRef, notice: CHANGE_NOTICES[status] })
  }

  /** With what the result itself holds, where the account tools are absent or out of reach. */
  #makeDo(outcome: Outcome, problem: string): void {
    const change = outcome.kind === 'change' ? outcome.change : undefined
    const gate = outcome.kind === 'gate' ? outcome.gate : undefined
    const url = gate?.checkoutUrl ?? change?.checkoutUrl
    if (url) {
      const lead = gate ? GATE_NOTICES[gate.state] : CHANGE_NOTICES.payment_required
      this.#pages.showStep(offerScreen(lead, () => this.#checkout.payUnwatched(url)))
    } else if (change?.status === 'activated' || change?.status === 'already_active') {
      this.#pages.showStep(doneScreen({ title: 'Your plan is active' }))
    } else {
      this.#showProblem(problem)
    }
  }

  #showProblem(message: string): void {
    const { view } = this.#tools.settings
    const retry = () => this.#frame.run(() => this.#pages.open(view))
    this.#pages.showStep(problemScreen(message, retry))
  }
}
