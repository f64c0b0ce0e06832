// The descriptors as an MCP server on stdio, with no framework at all.
import { createInterface } from 'node:readline'
import { type ToolExtra, toolErrorResult } from '@solvapay/mcp-core'
import { z } from 'zod'
import { inputOf, tools } from './tools.js'

const id = z.union([z.string(), z.number()])
const params = z.object({ name: z.string(), arguments: z.unknown(), requestId: id }).partial()
const message = z.object({ id: id.optional(), method: z.string(), params: params.default({}) })

const running = new Map<unknown, AbortController>()

async function answer({ method, params }: z.infer<typeof message>, extra: ToolExtra) {
  if (method === 'ping') return { result: {} }
  if (method === 'initialize') {
    const serverInfo = { name: 'words', version: '1.0.0' }
    return { result: { protocolVersion: '2025-11-25', capabilities: { tools: {} }, serverInfo } }
  }
  if (method === 'tools/list') {
    const definitions = tools.map((tool) => {
      const { name, title, description, annotations, meta: _meta } = tool
      const inputSchema = z.toJSONSchema(inputOf(tool), { io: 'input' })
      return { name, title, description, annotations, _meta, inputSchema }
    })
    return { result: { tools: definitions } }
  }
  if (method !== 'tools/call') return { error: { code: -32601, message: 'Method not found' } }

  const tool = tools.find(({ name }) => name === params.name)
  if (!tool) return { error: { code: -32602, message: 'Unknown tool' } }
  try {
    return { result: await tool.handler(inputOf(tool).parse(params.arguments ?? {}), extra) }
  } catch (error) {
    return { result: toolErrorResult(error) }
  }
}

const send = (body: object) => console.log(JSON.stringify({ jsonrpc: '2.0', ...body }))

createInterface({ input: process.stdin }).on('line', async (line) => {
  let request: z.infer<typeof message>
  try {
    request = message.parse(JSON.parse(line))
  } catch {
    return send({ id: null, error: { code: -32700, message: 'Parse error' } })
  }
  // A call that is cancelled is free, but only if its handler hears of it.
  if (request.method === 'notifications/cancelled') running.get(request.params.requestId)?.abort()
  if (request.id === undefined) return

  const call = new AbortController()
  running.set(request.id, call)
  const outcome = await answer(request, { signal: call.signal })
  running.delete(request.id)
  if (!call.signal.aborted) send({ id: request.id, ...outcome })
})
