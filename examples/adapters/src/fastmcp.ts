// The descriptors on fastmcp, over stdio.
import type { ToolExtra } from '@solvapay/mcp-core'
import { type ContentResult, type Context, FastMCP } from 'fastmcp'
import { inputOf, tools } from './tools.js'

const server = new FastMCP({ name: 'words', version: '1.0.0' })

/** fastmcp's context, as the last argument that a descriptor's handler takes. */
function extraOf({ signal, reportProgress }: Context<undefined>): ToolExtra {
  return {
    signal,
    // fastmcp keeps the client's own token, and puts it on each notification.
    _meta: { progressToken: 0 },
    sendNotification: ({ params: { progress, total } }) => reportProgress({ progress, total }),
  }
}

for (const tool of tools) {
  server.addTool({
    name: tool.name,
    description: tool.description,
    parameters: inputOf(tool),
    annotations: { title: tool.title, ...tool.annotations },
    _meta: tool.meta,
    execute: async (args, context) =>
      (await tool.handler(args, extraOf(context as Context<undefined>))) as ContentResult,
  })
}

await server.start({ transportType: 'stdio' })
