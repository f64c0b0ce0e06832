import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { registerPrompt, registerTools } from '@solvapay/mcp'
import { createQuoteDesk } from '@solvapay/quotes'
import { expect, onTestFinished } from 'vitest'
import { eventually } from './billing.js'
import { connect } from './mcp.js'
import { EMAIL, QUOTE_CATALOG, TIER } from './quote-requests.js'
import { connectRemote, MOUNTS, serveAt } from './remote.js'
import { PRODUCT, recordingLogger, startSandbox } from './sandbox.js'

export const TIERS = [{ id: 'quick', name: 'Quick', price: 5050, scope: 'A short look' }, TIER]
export const QUOTE = { tier: 'pro', text: 'A quote' }
export const NEVER = () => new Promise(() => {})

export const startQuoteSandbox = (options) => startSandbox({ catalog: QUOTE_CATALOG, ...options })

export const inline = (name, content) => ({
  name,
  content_b64: Buffer.from(content).toString('base64'),
})

/** Each tool that needs a request, with good values for its other arguments. */
export const REQUEST_TOOLS = {
  get_request_status: {},
  respond_to_clarification: { response: 'An answer' },
  confirm_quote: {},
  get_review: {},
  cancel_request: { reason: 'A reason' },
  upload_attachment: inline('notes.txt', 'Some notes'),
  delete_request_data: {},
}

/** A desk with limits that no test meets by accident. Unless told to, it never looks for work unprompted. */
export function makeDesk(sandbox, { connection, ...options } = {}) {
  const logger = recordingLogger()
  const solvaPay = sandbox.sdk({ logger, ...connection })
  const desk = createQuoteDesk({
    solvaPay,
    productRef: PRODUCT,
    tiers: TIERS,
    concierge: () => QUOTE,
    perEmail: 10_000,
    pollsPerMinute: 100_000,
    claimIntervalMs: 3_600_000,
    ...options,
  })
  onTestFinished(desk.close)
  return { desk, solvaPay, errors: () => logger.lines.filter(({ level }) => level === 'error') }
}

/** What an agent does with a client of a desk. */
export function agentOn({ call }) {
  async function ok(name, args) {
    const { isError, structuredContent } = await call(name, args)
    expect(isError, JSON.stringify(structuredContent)).toBeFalsy()
    return structuredContent
  }
  function about(proof) {
    const request = {
      id: proof.request_id,
      proof,
      call: (name, args) => call(name, { ...proof, ...args }),
      ok: (name, args) => ok(name, { ...proof, ...args }),
      reaches: (status) =>
        eventually(async () => {
          const standing = await request.ok('get_request_status')
          expect(standing.status).toBe(status)
          return standing
        }),
    }
    return request
  }
  async function open({ email = EMAIL, ...args } = {}) {
    const opened = await ok('request_review', { email, work_summary: 'A brief', ...args })
    return { ...about({ request_id: opened.request_id, email }), opened }
  }
  return { call, open, about }
}

/** A desk on a plain `McpServer`, and the official client. */
export async function startDesk(sandbox, options) {
  const made = makeDesk(sandbox, options)
  const server = new McpServer({ name: 'reviews', version: '1.0.0' })
  registerTools(server, made.desk.tools)
  registerPrompt(server, made.desk.prompt)
  const client = await connect(server)
  return { ...made, ...agentOn(client), client }
}

/** A desk over real HTTP, with no sign-in. */
export async function serveDesk(sandbox, { mount = 'Express', server, ...options } = {}) {
  const made = makeDesk(sandbox, options)
  const base = await serveAt(async (publicBaseUrl) => {
    const listener = await (MOUNTS[mount] ?? mount)({
      solvaPay: made.solvaPay,
      productRef: PRODUCT,
      publicBaseUrl,
      oauth: false,
      accountTools: false,
      additionalTools: ({ server }) => {
        registerTools(server, made.desk.tools)
        registerPrompt(server, made.desk.prompt)
      },
      ...server,
    })
    // Encoding a large file can hold this process up for longer than an idle connection is kept.
    return (request, response) => listener(request, response.setHeader('connection', 'close'))
  })
  const url = `${base}/mcp`
  async function agent(kind = 'v1', headers = {}) {
    const connection = await connectRemote(kind, url, { requestInit: { headers } })
    return { ...agentOn(connection), client: connection.client }
  }
  return { ...made, base, url, agent }
}
