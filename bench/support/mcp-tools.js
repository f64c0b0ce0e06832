// One MCP server over Streamable HTTP, with the same instant tool paid and unpaid. Both get the same
// token check and the same, cheapest, way of serving.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv'
import { registerPayableTool } from '@solvapay/mcp'
import { z } from 'zod'
import { PRODUCT, userId } from './books.js'

const jsonSchemaValidator = new AjvJsonSchemaValidator()
const schema = z.object({ text: z.string() })

function buildServer(solvaPay) {
  const server = new McpServer({ name: 'bench', version: '1.0.0' }, { jsonSchemaValidator })
  server.registerTool('unpaid', { inputSchema: schema }, ({ text }) => ({
    content: [{ type: 'text', text: JSON.stringify({ echo: text }) }],
    structuredContent: { echo: text },
  }))
  const handler = ({ text }, ctx) => ctx.respond({ echo: text })
  registerPayableTool(server, 'paid', { solvaPay, product: PRODUCT, schema, handler })
  return server
}

/** A request's path names which of `payees` it pays. Gives the port. */
export async function serveTools(payees, users) {
  const userForToken = new Map(
    Array.from({ length: users }, (_, index) => [`Bearer token-${index}`, userId(index)]),
  )
  const http = createServer(async (request, response) => {
    const user = userForToken.get(request.headers.authorization)
    if (!user) return response.writeHead(401).end()
    request.auth = { token: 'token', clientId: 'bench', scopes: [], extra: { customer_ref: user } }

    const server = buildServer(payees[request.url.slice(1)])
    const transport = new StreamableHTTPServerTransport({
      sessionIdGenerator: undefined,
      enableJsonResponse: true,
    })
    response.on('close', () => server.close())
    await server.connect(transport)
    await transport.handleRequest(request, response)
  })
  await once(http.listen(0, '127.0.0.1'), 'listening')
  return http.address().port
}
