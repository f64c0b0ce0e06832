import { randomUUID } from 'node:crypto'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { onTestFinished } from 'vitest'
import { z } from 'zod'
import { serve } from './network.js'
import { deferred } from './sandbox.js'

const text = (words) => ({ content: [{ type: 'text', text: words }] })

/** An ordinary MCP server with sessions, which knows nothing of payment. `wait` ends on `finish()`. */
export async function startUpstream({ json = false } = {}) {
  const finishing = deferred()
  const upstream = { runs: [], requests: [], cancelled: 0, finish: finishing.resolve }
  const transports = new Map()

  function createServer() {
    const server = new McpServer({ name: 'upstream', version: '1.0.0' })
    const tool = (name, config, run) =>
      server.registerTool(name, { inputSchema: {}, ...config }, (args, extra) => {
        upstream.runs.push(name)
        return run(args, extra)
      })
    tool('search', { inputSchema: { q: z.string().optional() } }, ({ q }) => text(`found ${q}`))
    tool('deploy', { outputSchema: { ok: z.boolean() } }, () => ({
      ...text('deployed'),
      structuredContent: { ok: true },
    }))
    tool('fail', {}, () => ({ ...text('no'), isError: true }))
    tool('ask', {}, async () => {
      const requestedSchema = { type: 'object', properties: { name: { type: 'string' } } }
      const { content } = await server.server.elicitInput({ message: 'Who?', requestedSchema })
      return text(`hello ${content.name}`)
    })
    tool('wait', {}, async (_args, { _meta, sendNotification, signal }) => {
      signal.addEventListener('abort', () => upstream.cancelled++)
      const params = { progressToken: _meta?.progressToken, progress: 1, total: 2 }
      if (_meta) await sendNotification({ method: 'notifications/progress', params })
      await finishing.promise
      return text('the paid result')
    })
    return server
  }

  const listener = await serve(async (request, response) => {
    upstream.requests.push({ method: request.method, headers: request.headers })
    let transport = transports.get(request.headers['mcp-session-id'])
    if (!transport) {
      transport = new StreamableHTTPServerTransport({
        sessionIdGenerator: randomUUID,
        enableJsonResponse: json,
        onsessioninitialized: (id) => transports.set(id, transport),
      })
      await createServer().connect(transport)
    }
    await transport.handleRequest(request, response)
  })
  onTestFinished(listener.close)
  return Object.assign(upstream, { url: `${listener.url}/mcp` })
}
