import type { ToolExtra } from '../call.js'
import { maySell, type Selling } from '../gate/selling.js'

/** A page for a model to read. */
export interface DocsResourceDescriptor {
  uri: string
  name: string
  title: string
  description: string
  mimeType: string
  readBody(extra?: ToolExtra): Promise<string>
}

const LIMITS = `# Usage on this server

Some tools count against the user's account. A call that fails or is refused counts for nothing.
A refused call says why, what is left, and when that resets. Pass this on to the user: the same call
is refused again until something has changed.

\`manage_account\` shows where the user stands.
`

const PAYING = `
## Getting more

A refusal names one tool to call, and gives a link. If it names a \`productRef\`, give that to the tool.

| Tool | Use it to |
|---|---|
| \`upgrade\` | Show the plans and their prices |
| \`topup\` | Let the user add credit |
| \`activate_plan\` | Start the plan that the user chose. It may spend their balance, so ask first |
| \`check_purchase\` | See whether a payment has arrived |

No tool charges a card. The user pays on the page behind the link, so never ask for card details.
Once they have paid, make the refused call again.
`

export function overviewResource(selling: Selling | undefined): DocsResourceDescriptor {
  return {
    uri: 'docs://solvapay/overview.md',
    name: 'overview',
    title: 'Usage on this server',
    description: 'How calls are counted, and what to do when one is refused.',
    mimeType: 'text/markdown',
    readBody: async (extra) => ((await maySell(selling, extra)) ? LIMITS + PAYING : LIMITS),
  }
}
