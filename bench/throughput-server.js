// One MCP server over Streamable HTTP, with the same instant tool paid and unpaid, and the platform
// in this process. Both tools get the same token check and the same, cheapest, way of serving.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv'
import { registerPayableTool } from '@solvapay/mcp'
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { z } from 'zod'
import { CATALOG, PLAN, PRODUCT } from './support.js'

const [database, userCount] = process.argv.slice(2)
const STARTING_CREDITS = 100_000_000

const platform = await startPlatform({ database, catalog: CATALOG, sandbox: true })
const solvaPay = createSolvaPay(platform.connection)

const userForToken = new Map()
for (let index = 0; index < Number(userCount); index++) {
  const customerRef = await solvaPay.ensureCustomer(`user-${index}`)
  await solvaPay.assignCredits({ customerRef, credits: STARTING_CREDITS })
  await solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: PLAN })
  userForToken.set(`Bearer token-${index}`, { id: `user-${index}`, customerRef })
}

const jsonSchemaValidator = new AjvJsonSchemaValidator()
const schema = z.object({ text: z.string() })

function buildServer() {
  const server = new McpServer({ name: 'bench', version: '1.0.0' }, { jsonSchemaValidator })
  server.registerTool('unpaid', { inputSchema: schema }, ({ text }) => ({
    content: [{ type: 'text', text: JSON.stringify({ echo: text }) }],
    structuredContent: { echo: text },
  }))
  const handler = ({ text }, ctx) => ctx.respond({ echo: text })
  registerPayableTool(server, 'paid', { solvaPay, product: PRODUCT, schema, handler })
  return server
}

const http = createServer(async (request, response) => {
  const user = userForToken.get(request.headers.authorization)
  if (!user) return response.writeHead(401).end()
  request.auth = { token: 'token', clientId: 'bench', scopes: [], extra: { customer_ref: user.id } }

  const server = buildServer()
  const transport = new StreamableHTTPServerTransport({
    sessionIdGenerator: undefined,
    enableJsonResponse: true,
  })
  response.on('close', () => server.close())
  await server.connect(transport)
  await transport.handleRequest(request, response)
})
await once(http.listen(0, '127.0.0.1'), 'listening')
process.send({ port: http.address().port })

await once(process, 'message')
let creditsCharged = 0
for (const { customerRef } of userForToken.values()) {
  creditsCharged += STARTING_CREDITS - (await solvaPay.getCustomerBalance({ customerRef })).credits
}
http.close().closeAllConnections()
await platform.close()
process.send({ creditsCharged }, () => process.disconnect())
