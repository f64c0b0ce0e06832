import { App } from '@modelcontextprotocol/ext-apps'
import type { McpToolName, ToolArgs } from '@solvapay/mcp-core'
import type { Result } from './results.js'
import { applyHostContext } from './theme.js'

interface HostEvents {
  onInput(args: ToolArgs): void
  onResult(result: Result): void
  onCancel(): void
  onTeardown(): void
}

/** The chat application around the widget. It is asked only for what it says that it can do. */
export class Host {
  readonly #app = new App({ name: 'solvapay-checkout', version: '1.0.0' })

  async connect(events: HostEvents): Promise<void> {
    const app = this.#app
    app.addEventListener('toolinput', (input) => events.onInput(input.arguments ?? {}))
    app.addEventListener('toolresult', events.onResult)
    app.addEventListener('toolcancelled', events.onCancel)
    app.addEventListener('hostcontextchanged', applyHostContext)
    app.onteardown = () => {
      events.onTeardown()
      return {}
    }
    await app.connect()
    applyHostContext(app.getHostContext() ?? {})
  }

  get canCallTools(): boolean {
    return Boolean(this.#app.getHostCapabilities()?.serverTools)
  }

  async callTool(name: McpToolName, args: ToolArgs): Promise<Result> {
    if (!this.canCallTools) {
      throw new Error('This app cannot do that here. Ask in the chat instead.')
    }
    return this.#app.callServerTool({ name, arguments: args })
  }

  /** Whether the host opened the link. */
  async openLink(url: string): Promise<boolean> {
    if (!this.#app.getHostCapabilities()?.openLinks) return false
    return isAccepted(this.#app.openLink({ url }))
  }

  /** Leaves facts for the model's next turn, without starting one. */
  async inform(text: string): Promise<void> {
    if (!this.#app.getHostCapabilities()?.updateModelContext) return
    await isAccepted(this.#app.updateModelContext({ content: [{ type: 'text', text }] }))
  }

  /** Speaks for the user, which starts the model's turn. Gives whether the host took the message. */
  async say(text: string): Promise<boolean> {
    if (!this.#app.getHostCapabilities()?.message) return false
    return isAccepted(this.#app.sendMessage({ role: 'user', content: [{ type: 'text', text }] }))
  }
}

/** A host may refuse with an error, or with a result that says so. */
async function isAccepted(request: Promise<Record<string, unknown>>): Promise<boolean> {
  try {
    return !(await request).isError
  } catch {
    return false
  }
}
