// An MCP server that sells reviews by a person. `npm start` runs it beside a sandbox platform.
import { registerPrompt, registerTools } from '@solvapay/mcp'
import { createSolvaPayMcpExpress } from '@solvapay/mcp/express'
import { createQuoteDesk, ruleBasedConcierge } from '@solvapay/quotes'
import { createSolvaPay } from '@solvapay/server'
import express from 'express'
import { tiers } from './tiers.js'

const port = Number(process.env.PORT ?? 3000)
const publicBaseUrl = process.env.PUBLIC_BASE_URL ?? `http://127.0.0.1:${port}`
const mcpUrl = `${publicBaseUrl}/mcp`

const solvaPay = createSolvaPay()
const productRef = 'prd_reviews'
const desk = createQuoteDesk({ solvaPay, productRef, tiers, concierge: ruleBasedConcierge })

const app = express()
app.get('/skill.md', async (_request, response) => {
  response.type('text/markdown').send(await desk.skill({ url: mcpUrl }))
})
app.use(
  createSolvaPayMcpExpress({
    solvaPay,
    productRef,
    publicBaseUrl,
    serverName: 'expert-review',
    oauth: false,
    accountTools: false,
    additionalTools: ({ server }) => {
      registerTools(server, desk.tools)
      registerPrompt(server, desk.prompt)
    },
  }),
)

const listener = app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Add ${mcpUrl} to your MCP client. Its skill file is ${publicBaseUrl}/skill.md.`)
})

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    listener.close()
    void desk.close()
  })
}
