import { createSolvaPayMcpExpress } from '@solvapay/mcp/express'
import { createSolvaPay } from '@solvapay/server'
import express from 'express'
import { z } from 'zod'

const port = Number(process.env.PORT ?? 3000)
const publicBaseUrl = process.env.PUBLIC_BASE_URL ?? `http://127.0.0.1:${port}`

const mcp = createSolvaPayMcpExpress({
  // Reads SOLVAPAY_API_BASE_URL and SOLVAPAY_SECRET_KEY, which `solvapay dev` sets.
  solvaPay: createSolvaPay(),
  productRef: 'prd_words',
  publicBaseUrl,
  additionalTools: ({ registerPayable }) => {
    // A call costs one unit of the caller's plan, and nothing if the handler throws.
    registerPayable('count_words', {
      description: 'Counts the words in a text.',
      schema: { text: z.string() },
      handler: ({ text }, ctx) => ctx.respond({ words: text.match(/\S+/g)?.length ?? 0 }),
    })
  },
})

const app = express()
app.use(mcp)
app.listen(port, process.env.HOST ?? '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Add ${publicBaseUrl}/mcp to your MCP client.`)
})
