// A remote MCP server with sign-in and a paid tool. `npm start` runs it beside a sandbox platform.
import { createSolvaPayMcpExpress } from '@solvapay/mcp/express'
import { createSolvaPay } from '@solvapay/server'
import express from 'express'
import { z } from 'zod'

const port = Number(process.env.PORT ?? 3000)
const publicBaseUrl = process.env.PUBLIC_BASE_URL ?? `http://127.0.0.1:${port}`

const app = express()
app.use(
  createSolvaPayMcpExpress({
    solvaPay: createSolvaPay(),
    productRef: 'prd_words',
    publicBaseUrl,
    additionalTools: ({ registerPayable }) => {
      registerPayable('count_words', {
        description: 'Counts the words in a text.',
        schema: { text: z.string() },
        handler: ({ text }, ctx) => ctx.respond({ words: text.match(/\S+/g)?.length ?? 0 }),
      })
    },
  }),
)

app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Add ${publicBaseUrl}/mcp to your MCP client.`)
})
