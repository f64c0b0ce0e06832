// The calls that SolvaPay's MCP guide makes, on the MCP SDK's low-level server.
import { Server } from '@modelcontextprotocol/sdk/server/index.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { paywallToolResult } from '@solvapay/mcp'
import {
  createSolvaPay,
  getCustomerRefFromBearerAuthHeader,
  McpBearerAuthError,
  PaywallError,
} from '@solvapay/server'

const solvaPay = createSolvaPay({ apiKey: process.env.SOLVAPAY_SECRET_KEY })
const payable = solvaPay.payable({ product: 'prd_video' })
const widget = { resourceUri: 'ui://captions/app.html' }

async function addCaption(args: { caption: string; auth: { customer_ref: string } }) {
  if (!args.caption) throw new Error('A caption is needed')
  return { success: true, caption: args.caption, paidBy: args.auth.customer_ref }
}

const server = new Server({ name: 'captions', version: '1.0.0' }, { capabilities: { tools: {} } })

server.setRequestHandler(ListToolsRequestSchema, async () => ({
  tools: [{ name: 'by_argument', inputSchema: { type: 'object' } }],
}))

server.setRequestHandler(
  CallToolRequestSchema,
  async ({ params: { name, arguments: args } }, extra) => {
    switch (name) {
      case 'by_argument':
        return await payable.mcp(addCaption)(args)

      case 'with_extra':
        return await payable.mcp(addCaption)(args, extra)

      case 'by_user_id':
        return await payable.mcp(addCaption, {
          // biome-ignore lint/suspicious/noExplicitAny: programs written from the guide do this
          getCustomerRef: (loose: any) => loose.auth?.customer_ref || loose.userId || null,
        })(args)

      case 'by_bearer':
        return await payable.mcp(addCaption, {
          getCustomerRef: (given) => {
            try {
              return getCustomerRefFromBearerAuthHeader(given._authHeader as string | undefined)
            } catch (error) {
              throw error instanceof McpBearerAuthError ? new Error('Unauthorized') : error
            }
          },
        })(args)

      case 'by_decision': {
        const decision = await solvaPay.paywall.decide(args, { product: 'prd_video' })
        if (decision.outcome === 'gate') return paywallToolResult(decision.gate, widget)
        return { content: [{ type: 'text', text: `allowed for ${decision.customerRef}` }] }
      }

      case 'by_catching':
        try {
          const paid = await payable.function(async () => 'done')
          return { content: [{ type: 'text', text: await paid(args) }] }
        } catch (error) {
          if (error instanceof PaywallError) return paywallToolResult(error, widget)
          throw error
        }

      default:
        throw new Error(`No tool ${name}`)
    }
  },
)

await server.connect(new StdioServerTransport())
