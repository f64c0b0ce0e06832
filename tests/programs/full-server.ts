// The calls that the README of SolvaPay's MCP package makes, and the types that they must infer.
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import {
  createSolvaPayMcpServer,
  type NudgeSpec,
  type ResponseContext,
  registerPayableTool,
} from '@solvapay/mcp'
import { createSolvaPay } from '@solvapay/server'
import { z } from 'zod'
import { z as z3 } from 'zod3'

const solvaPay = createSolvaPay({ apiKey: process.env.SOLVAPAY_SECRET_KEY })
const lowBalance: NudgeSpec = { kind: 'low-balance', message: 'Nearly out: call `topup`.' }

function answer(ctx: ResponseContext, clip: string) {
  return ctx.customer.balance < 500
    ? ctx.respond({ clip }, { nudge: lowBalance })
    : ctx.respond({ clip })
}

const server = createSolvaPayMcpServer({
  solvaPay,
  productRef: 'prd_video',
  resourceUri: 'ui://clips/app.html',
  htmlPath: './app.html',
  publicBaseUrl: 'https://clips.example.com',
  getCustomerRef: () => process.env.CUSTOMER ?? null,
  additionalTools: ({ registerPayable }) => {
    registerPayable('make_clip', {
      schema: { prompt: z.string() },
      description: 'Makes a clip.',
      handler: async ({ prompt }, ctx) => answer(ctx, prompt.toUpperCase()),
    })
    registerPayable('render_zod4', {
      schema: z.object({ seconds: z.number(), fps: z.number().default(24) }),
      outputSchema: { frames: z.number(), quality: z.enum(['low', 'high']) },
      units: (args) => args.seconds,
      handler: ({ seconds, fps }, ctx) => ctx.respond({ frames: seconds * fps, quality: 'high' }),
    })
    registerPayable('render_zod3', {
      schema: { seconds: z3.number(), fps: z3.number().default(24), title: z3.string().optional() },
      outputSchema: z3.object({ frames: z3.number() }),
      units: (args) => args.seconds,
      handler: ({ seconds, fps }, ctx) => ctx.respond({ frames: seconds * fps }),
    })
  },
})

const unused = new McpServer({ name: 'mistakes', version: '1.0.0' })
const paid = { solvaPay, product: 'prd_video' }
registerPayableTool(unused, 'wrong_argument', {
  ...paid,
  schema: { seconds: z3.number(), title: z3.string().optional() },
  // @ts-expect-error seconds is a number
  units: ({ seconds }) => seconds.length,
  // @ts-expect-error title may be undefined
  handler: ({ title }, ctx) => ctx.respond(title.length),
})
registerPayableTool(unused, 'no_envelope', {
  ...paid,
  // @ts-expect-error a handler must return ctx.respond(…)
  handler: () => ({ frames: 1 }),
})
registerPayableTool(unused, 'wrong_output', {
  ...paid,
  outputSchema: { frames: z.number() },
  // @ts-expect-error frames is a number
  handler: (_args, ctx) => ctx.respond({ frames: 'many' }),
})

await server.connect(new StdioServerTransport())
