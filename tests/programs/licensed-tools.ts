// The guard on each kind of handler, with every type inferred. LINE chooses the one that is served.
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import * as v2 from '@modelcontextprotocol/server'
import { StdioServerTransport as V2Transport } from '@modelcontextprotocol/server/stdio'
import { createToolGuard, vendAuth } from '@solvapay/licenses'
import { z } from 'zod'

const apiKey = process.env.VEND_API_KEY ?? ''
const gated = createToolGuard(vendAuth({ apiKey, gates: { run: 'pro', deploy: 'business' } }))
const info = { name: 'licensed', version: '1.0.0' }
const job = z.object({ job: z.string() })

async function untilCancelled(signal: AbortSignal) {
  await new Promise((resolve) => signal.addEventListener('abort', resolve))
  return { content: [] }
}

const first = new McpServer(info)
for (const name of ['run', 'deploy']) {
  first.registerTool(
    name,
    { inputSchema: job.shape, outputSchema: job.shape },
    gated(name, async (args) => {
      // @ts-expect-error The arguments have the type of their schema.
      args.missing
      return { content: [{ type: 'text', text: args.job }], structuredContent: args }
    }),
  )
}
first.registerTool(
  'wait',
  { inputSchema: {} },
  gated('wait', (_args, extra) => untilCancelled(extra.signal)),
)

first.registerTool(
  'ping',
  {},
  gated('ping', () => ({ content: [{ type: 'text', text: 'pong' }] })),
)

const second = new v2.McpServer(info)
for (const name of ['run', 'deploy']) {
  second.registerTool(
    name,
    { inputSchema: job, outputSchema: job },
    gated(name, async (args) => {
      // @ts-expect-error The arguments have the type of their schema.
      args.missing
      return { content: [{ type: 'text', text: args.job }], structuredContent: args }
    }),
  )
}
second.registerTool(
  'wait',
  { inputSchema: z.object({}) },
  gated('wait', (_args, context) => untilCancelled(context.mcpReq.signal)),
)

const lowLevel = new v2.Server(info, { capabilities: { tools: {} } })
lowLevel.setRequestHandler('tools/list', () => ({ tools: [] }))
lowLevel.setRequestHandler(
  'tools/call',
  gated(async ({ params }, context) => {
    if (params.name === 'wait') return untilCancelled(context.mcpReq.signal)
    return { content: [{ type: 'text', text: String(params.arguments?.job) }] }
  }),
)

if (process.env.LINE === 'version 1') await first.connect(new StdioServerTransport())
if (process.env.LINE === 'version 2') await second.connect(new V2Transport())
if (process.env.LINE === 'version 2, low-level') await lowLevel.connect(new V2Transport())
