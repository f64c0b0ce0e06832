import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { ATTACHMENT_LIMITS } from '@solvapay/core'
import { registerTools } from '@solvapay/mcp'
import { createSolvaPayMcpExpress, toMiddleware } from '@solvapay/mcp/express'
import { createSolvaPayMcpFetchHandler } from '@solvapay/mcp/fetch'
import * as v2 from '@solvapay/mcp/v2'
import express from 'express'
import { expect, test, vi } from 'vitest'
import { namesOf } from '../support/lines.js'
import { agentOn, inline, makeDesk, serveDesk, startQuoteSandbox } from '../support/quote-desk.js'
import { EMAIL } from '../support/quote-requests.js'
import { connectRemote, MCP_HEADERS, serveAt } from '../support/remote.js'

const MIB = 2 ** 20
const FULL_SIZE = Buffer.concat([Buffer.from('%PDF-'), randomBytes(25 * MIB - 5)])
const TOO_LARGE = inline('large.pdf', Buffer.concat([FULL_SIZE, Buffer.from('x')]))
/** With no body parser in front, which would have a limit of its own. */
const expressV2 = (options) => express().use(v2.createSolvaPayMcpExpress(options))

test.each([
  ['Express', 'v1', 'Express'],
  ['fetch', 'v1', 'fetch'],
  ['Express v2', 'v2 modern', expressV2],
  ['fetch v2', 'v2 legacy', 'fetch v2'],
])('%s takes 25 MiB from a %s client, and refuses a byte more', async (_name, kind, mount) => {
  const sandbox = await startQuoteSandbox()
  const toPlatform = []
  function noting(url, init) {
    toPlatform.push(url)
    return fetch(url, init)
  }
  const { agent } = await serveDesk(sandbox, { mount, connection: { fetch: noting } })
  const request = await (await agent(kind)).open()

  const refused = await request.call('upload_attachment', TOO_LARGE)
  expect(refused.structuredContent.error).toBe('attachment_too_large')
  expect(toPlatform.filter((url) => url.endsWith('/attach'))).toEqual([])

  const stored = await request.ok('upload_attachment', inline('full.pdf', FULL_SIZE))
  expect(stored.size_bytes).toBe(25 * MIB)
  const file = { requestId: request.id, attachmentId: stored.attachment_id }
  expect(FULL_SIZE.equals(await sandbox.solvaPay.getQuoteAttachment(file))).toBe(true)
})

test('a new request takes 100 MiB of files in lines, and no file past 25 MiB', async () => {
  const { open, call } = await (await serveDesk(await startQuoteSandbox())).agent()
  const content_b64 = FULL_SIZE.toString('base64').replace(/.{76}/g, '$&\r\n')
  const attachments = ['a', 'b', 'c', 'd'].map((name) => ({ name: `${name}.pdf`, content_b64 }))
  const { opened } = await open({ attachments })
  expect(opened.attachments.map(({ size_bytes }) => size_bytes)).toEqual(Array(4).fill(25 * MIB))

  const args = { email: EMAIL, work_summary: 'A brief', attachments: [TOO_LARGE] }
  expect((await call('request_review', args)).structuredContent.error).toBe('attachment_too_large')
})

/** The status for a request that has sent `sent` bytes and is not finished. */
async function statusOfUnfinished(url, { declared, sent = 1 }) {
  const headers = { ...MCP_HEADERS, ...(declared && { 'content-length': declared }) }
  const request = httpRequest(url, { method: 'POST', headers })
  request.write(Buffer.alloc(sent, ' '))
  const [response] = await once(request, 'response')
  request.destroy()
  return response.statusCode
}

test.each([
  ['version 1', 'Express'],
  ['version 2', expressV2],
])(
  'on %s a message past the limit is refused unread, and only a desk raises it',
  async (_line, mount) => {
    const sandbox = await startQuoteSandbox()
    const urlOf = async (server) => (await serveDesk(sandbox, { mount, server })).url
    const plain = await urlOf({ additionalTools: undefined, accountTools: true })
    const lowered = await urlOf({ maxMessageBytes: 1000 })

    const declared = ATTACHMENT_LIMITS.messageBytes + 1
    expect(await statusOfUnfinished(await urlOf(), { declared })).toBe(413)
    expect(await statusOfUnfinished(plain, { declared: 4 * MIB + 1 })).toBe(413)
    expect(await statusOfUnfinished(lowered, { sent: 1001 })).toBe(413)
  },
)

let customers = 0

/** Asks for a review under a new email, so that only the address can be at its limit. */
async function outcomeOf({ call }) {
  const args = { email: `person${++customers}@example.com`, work_summary: 'A brief' }
  return (await call('request_review', args)).structuredContent.error ?? 'opened'
}

const from = (address) => ({ 'x-forwarded-for': address, clientaddress: address })

test.each([
  ['version 1', 'v1', 'Express', {}],
  ['version 1 with sessions', 'v1', 'Express', { mode: 'sse-stateful' }],
  ['version 2', 'v2 legacy', expressV2, {}],
  ['version 2', 'v2 modern', expressV2, {}],
])(
  'Express on %s limits a %s client by its address, whatever it types',
  async (_line, kind, mount, server) => {
    const { agent } = await serveDesk(await startQuoteSandbox(), { mount, server, perAddress: 1 })
    expect(await outcomeOf(await agent(kind, from('192.0.2.1')))).toBe('opened')
    expect(await outcomeOf(await agent(kind, from('192.0.2.2')))).toBe('rate_limited')
  },
)

test('behind a proxy that Express trusts, each address may open ten requests', async () => {
  const mount = (options) =>
    express().set('trust proxy', 'loopback').use(createSolvaPayMcpExpress(options))
  const { agent } = await serveDesk(await startQuoteSandbox(), { mount })
  const first = await agent('v1', from('192.0.2.1'))
  for (let count = 0; count < 10; count++) expect(await outcomeOf(first)).toBe('opened')
  expect(await outcomeOf(first)).toBe('rate_limited')
  expect(await outcomeOf(await agent('v1', from('192.0.2.2')))).toBe('opened')
})

test.each([
  ['fetch', 'v1'],
  ['fetch v2', 'v2 modern'],
])('%s knows an address only from getClientAddress', async (mount, kind) => {
  const sandbox = await startQuoteSandbox()
  async function twoOutcomes(server) {
    const { agent } = await serveDesk(sandbox, { mount, server, perAddress: 1 })
    const client = await agent(kind, from('192.0.2.1'))
    return [await outcomeOf(client), await outcomeOf(client)]
  }
  const getClientAddress = (_request, { incoming }) => incoming.socket.remoteAddress
  expect(await twoOutcomes()).toEqual(['opened', 'opened'])
  expect(await twoOutcomes({ getClientAddress })).toEqual(['opened', 'rate_limited'])
})

test("a server of the merchant's own gets large messages and the address too", async () => {
  const { desk } = makeDesk(await startQuoteSandbox(), { perAddress: 1 })
  const server = new McpServer({ name: 'reviews', version: '1.0.0' })
  registerTools(server, desk.tools)
  const base = await serveAt((publicBaseUrl) => {
    const options = { server, publicBaseUrl, oauth: false, maxMessageBytes: 8 * MIB }
    return express().use(toMiddleware(createSolvaPayMcpFetchHandler(options)))
  })
  const agent = agentOn(await connectRemote('v1', `${base}/mcp`))

  const { opened } = await agent.open({ attachments: [inline('a.txt', 'a'.repeat(5 * MIB))] })
  expect(opened.attachments[0].size_bytes).toBe(5 * MIB)
  expect(await outcomeOf(agent)).toBe('rate_limited')
})

test.each([
  ['Express', 'v1'],
  ['fetch v2', 'v2 modern'],
])('%s can serve a desk alone, with nothing that invites a sign-in', async (mount, kind) => {
  const { agent, base, desk } = await serveDesk(await startQuoteSandbox(), { mount })
  const { client } = await agent(kind, { authorization: 'Bearer left-over' })

  expect(namesOf((await client.listTools()).tools)).toEqual(namesOf(desk.tools))
  expect(namesOf((await client.listPrompts()).prompts)).toEqual(['expert_review'])
  expect(client.getServerCapabilities().resources).toBeUndefined()
  for (const path of ['/.well-known/oauth-protected-resource', '/oauth/authorize']) {
    expect((await fetch(base + path)).status).toBe(404)
  }
})

test.each([
  [{ requireAuth: true }, 'requireAuth'],
  [{ verifyToken: vi.fn() }, 'verifyToken'],
  [{ maxMessageBytes: 0.5 }, 'maxMessageBytes'],
  [{ maxMessageBytes: 1, buildTransport: vi.fn() }, 'maxMessageBytes'],
  [{ additionalTools: (to) => to.registerPayable('a', { handler: vi.fn() }) }, 'accountTools'],
])('a server with no sign-in or account tools refuses %o', async (server, named) => {
  await expect(serveDesk(await startQuoteSandbox(), { server })).rejects.toThrow(named)
})
