import { getRequestListener } from '@hono/node-server'
import * as v2Client from '@modelcontextprotocol/client'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { createSolvaPayMcpExpress } from '@solvapay/mcp/express'
import { createSolvaPayMcpFetch } from '@solvapay/mcp/fetch'
import * as v2 from '@solvapay/mcp/v2'
import express from 'express'
import { onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { serve } from './network.js'
import { PRODUCT, recordingLogger } from './sandbox.js'

/** A server whose listener is made once its own URL is known. */
export async function serveAt(makeListener) {
  let listener
  const server = await serve((...exchange) => listener(...exchange))
  onTestFinished(server.close)
  listener = await makeListener(server.url)
  return server.url
}

export const asListener = (handler) => getRequestListener(handler, { overrideGlobalObjects: false })

export const MOUNTS = {
  Express: (options) => express().use(createSolvaPayMcpExpress(options)),
  fetch: (options) => asListener(createSolvaPayMcpFetch(options)),
  'Express v2': (options) => express().use(express.json(), v2.createSolvaPayMcpExpress(options)),
  'fetch v2': (options) => asListener(v2.createSolvaPayMcpFetch(options)),
}

export const echo = ({ text }, ctx) => ctx.respond({ text, payer: ctx.customer.ref })

/** A remote server with one paid tool, called `work`. */
export async function startRemote(
  sandbox,
  { mount = 'fetch', handler = echo, tool, ...options } = {},
) {
  const work = vi.fn(handler)
  const logger = recordingLogger()
  const schema = {
    text: z.string().optional(),
    customer_ref: z.string().optional(),
    auth: z.unknown().optional(),
  }
  const base = await serveAt((publicBaseUrl) =>
    (MOUNTS[mount] ?? mount)({
      solvaPay: sandbox.solvaPay,
      productRef: PRODUCT,
      publicBaseUrl,
      logger,
      additionalTools: ({ registerPayable }) =>
        registerPayable('work', { schema, handler: work, ...tool }),
      ...options,
    }),
  )
  const url = `${base}/mcp`
  return {
    base,
    url,
    work,
    logger,
    tokenFor: (customerRef, extra) => tokenFor(sandbox, customerRef, url, extra),
  }
}

export async function tokenFor({ api }, customerRef, resource, extra) {
  return (await api.ok('POST', '/v1/sandbox/tokens', { customerRef, resource, ...extra }))
    .access_token
}

export const MCP_HEADERS = {
  accept: 'application/json, text/event-stream',
  'content-type': 'application/json',
}

export const callOf = (args = {}, id = 1) => ({
  jsonrpc: '2.0',
  id,
  method: 'tools/call',
  params: { name: 'work', arguments: args },
})

/** One JSON-RPC message over HTTP. `body` is the last message of the answer, however that is framed. */
export async function rpc(url, token, message = callOf(), { headers, ...init } = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { ...MCP_HEADERS, ...(token && { authorization: `Bearer ${token}` }), ...headers },
    body: JSON.stringify(message),
    ...init,
  })
  const text = await response.text()
  const json = [...text.matchAll(/^data: (.+)/gm)].at(-1)?.[1] ?? text
  return {
    status: response.status,
    headers: response.headers,
    body: json ? JSON.parse(json) : undefined,
  }
}

const IDENTITY = { name: 'test', version: '1.0.0' }

function v2Kind(options) {
  return (url, transportOptions) => {
    const client = new v2Client.Client(IDENTITY, options)
    const transport = new v2Client.StreamableHTTPClientTransport(new URL(url), transportOptions)
    return {
      client,
      transport,
      call: (name, args, callOptions) => client.callTool({ name, arguments: args }, callOptions),
      finishAuth: (answer) => transport.finishAuth(answer),
    }
  }
}

/** The official clients, not yet connected. */
export const CLIENTS = {
  v1(url, transportOptions) {
    const client = new Client(IDENTITY)
    const transport = new StreamableHTTPClientTransport(new URL(url), transportOptions)
    return {
      client,
      transport,
      call: (name, args, options) => client.callTool({ name, arguments: args }, undefined, options),
      finishAuth: (answer) => transport.finishAuth(answer.get('code')),
    }
  },
  'v2 legacy': v2Kind({}),
  'v2 modern': v2Kind({ versionNegotiation: { mode: { pin: '2026-07-28' } } }),
}

export async function connectRemote(kind, url, transportOptions) {
  const connection = CLIENTS[kind](url, transportOptions)
  await connection.client.connect(connection.transport)
  onTestFinished(() => connection.client.close())
  await connection.client.listTools()
  return connection
}

export const withToken = (token) => ({
  requestInit: { headers: { authorization: `Bearer ${token}` } },
})
