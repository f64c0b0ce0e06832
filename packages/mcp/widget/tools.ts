import type { McpToolName, ToolArgs, WidgetSettings, WidgetView } from '@solvapay/mcp-core'
import type { Host } from './host.js'
import {
  type Account,
  DEFAULT_SETTINGS,
  dataOf,
  type Page,
  type PlanChange,
  settingsOf,
} from './results.js'

const TOOL_FOR_VIEW: Record<WidgetView, McpToolName> = {
  checkout: 'upgrade',
  topup: 'topup',
  account: 'manage_account',
}

/** The server's account tools, each called for the product that the widget was opened for. */
export class Tools {
  productRef: string | undefined
  /** The latest that a result has carried. A gate carries none. */
  settings: WidgetSettings = DEFAULT_SETTINGS
  readonly #host: Host

  constructor(host: Host) {
    this.#host = host
  }

  page<View extends WidgetView>(view: View, planRef?: string): Promise<Page & { view: View }> {
    return this.#call(TOOL_FOR_VIEW[view], { planRef })
  }

  account(): Promise<Account> {
    return this.#call('check_purchase', {})
  }

  activate(planRef: string, confirm: boolean): Promise<PlanChange> {
    return this.#call('activate_plan', { planRef, confirm })
  }

  setRenewal(purchaseRef: string, renews: boolean): Promise<{ message: string }> {
    return this.#call(renews ? 'reactivate_renewal' : 'cancel_renewal', { purchaseRef })
  }

  async #call<Data>(name: McpToolName, args: ToolArgs): Promise<Data> {
    const productRef = 'purchaseRef' in args ? undefined : this.productRef
    // `postMessage` keeps an undefined value, where JSON would drop it.
    const given = Object.entries({ ...args, productRef }).filter(([, value]) => value !== undefined)
    const result = await this.#host.callTool(name, Object.fromEntries(given))
    this.settings = settingsOf(result) ?? this.settings
    return dataOf(result)
  }
}
