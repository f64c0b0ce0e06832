import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { createToolGuard, vendAuth } from '@solvapay/licenses'
import { z } from 'zod'
import { readTable, toMarkdown } from './table.js'

// Reads VEND_API_URL, and the customer's VEND_LICENSE_KEY. A program that you publish would have
// `apiKey` and `apiUrl` written here, since neither is a secret.
const guard = vendAuth({
  apiKey: process.env.VEND_API_KEY ?? '',
  gates: { count_rows: 'free', to_markdown: 'pro' },
  // Not console.log: stdout carries the protocol.
  onError: (operation, error) => console.error(`License ${operation}: ${error.message}`),
})

// Any other failure leaves the server running, so that its tools can tell the model what is wrong.
const { reason } = await guard.activate('table-tools')
if (reason === 'activation_limit_reached') {
  console.error('This license key is in use on too many machines. Free one in your account.')
  process.exit(1)
}

const gated = createToolGuard(guard)
const server = new McpServer({ name: 'table-tools', version: '1.0.0' })
const inputSchema = { table: z.string().describe('Tab-separated rows, the first being the header') }

server.registerTool(
  'count_rows',
  { description: 'Counts the rows of a table.', inputSchema },
  gated('count_rows', ({ table }) => ({
    content: [{ type: 'text', text: String(readTable(table).rows.length) }],
  })),
)

server.registerTool(
  'to_markdown',
  { description: 'Writes a table as Markdown. Needs the Pro plan.', inputSchema },
  gated('to_markdown', ({ table }) => ({
    content: [{ type: 'text', text: toMarkdown(readTable(table)) }],
  })),
)

await server.connect(new StdioServerTransport())
