import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js'
import { createSolvaPayMcpServer } from '@solvapay/mcp'
import { onTestFinished } from 'vitest'
import { PRODUCT } from './sandbox.js'

/** The official client, joined to a server. `authInfo` is what a transport would have verified. */
export async function connect(server, authInfo) {
  const [clientSide, serverSide] = InMemoryTransport.createLinkedPair()
  const send = clientSide.send.bind(clientSide)
  clientSide.send = (message, options) => send(message, { ...options, authInfo })
  await server.connect(serverSide)
  return connectClient(clientSide)
}

export async function connectClient(transport) {
  const client = new Client({ name: 'test', version: '1.0.0' })
  await client.connect(transport)
  onTestFinished(() => client.close())
  // Once it has listed the tools, the client checks results against their output schemas.
  await client.listTools()
  client.call = (name, args, options) =>
    client.callTool({ name, arguments: args }, undefined, options)
  return client
}

/** A client of a server that has one paid tool, called `work`. */
export function connectToTool(solvaPay, customerRef, tool, serverOptions) {
  return connect(
    createSolvaPayMcpServer({
      solvaPay,
      productRef: PRODUCT,
      getCustomerRef: () => customerRef,
      additionalTools: ({ registerPayable }) => tool && registerPayable('work', tool),
      ...serverOptions,
    }),
  )
}

export const textOf = (result) => result.content.map(({ text }) => text).join('\n')

export const verified = (customer_ref) => ({
  token: 't',
  clientId: 'c',
  scopes: [],
  extra: { customer_ref },
})
