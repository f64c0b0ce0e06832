import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { createMcpHandler } from '@modelcontextprotocol/server'
import { createSolvaPayMcpServer } from '@solvapay/mcp'
import * as v2 from '@solvapay/mcp/v2'
import { onTestFinished } from 'vitest'
import { connect } from './mcp.js'

async function connectToV2(options, authInfo) {
  const handler = createMcpHandler(() => v2.createSolvaPayMcpServer(options))
  const transport = new StreamableHTTPClientTransport(new URL('http://127.0.0.1/mcp'), {
    fetch: (url, init) => handler.fetch(new Request(url, init), { authInfo }),
  })
  const versionNegotiation = { mode: { pin: '2026-07-28' } }
  const client = new Client({ name: 'test', version: '1.0.0' }, { versionNegotiation })
  await client.connect(transport)
  onTestFinished(() => client.close())
  client.call = (name, args) => client.callTool({ name, arguments: args })
  return client
}

/** For each line of the MCP SDK, a function from a server's options to a client of that server. */
export const LINES = [
  ['version 1', (options, authInfo) => connect(createSolvaPayMcpServer(options), authInfo)],
  ['version 2', connectToV2],
]

export const namesOf = (items) => items.map(({ name }) => name)
