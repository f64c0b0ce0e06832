import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { createSolvaPayMcpServer } from '@solvapay/mcp'
import { createSolvaPay } from '@solvapay/server'
import { z } from 'zod'
import { scoreReadability } from './readability.js'

const server = createSolvaPayMcpServer({
  // Reads SOLVAPAY_SECRET_KEY and SOLVAPAY_API_BASE_URL.
  solvaPay: createSolvaPay(),
  productRef: 'prd_readability',
  // A stdio server has one user: whoever started it.
  getCustomerRef: () => process.env.QUICKSTART_USER,
  additionalTools: ({ registerPayable }) => {
    registerPayable('score_readability', {
      description: 'Scores how easy an English text is to read.',
      schema: { text: z.string() },
      handler: ({ text }, ctx) => ctx.respond(scoreReadability(text)),
    })
  },
})

await server.connect(new StdioServerTransport())
