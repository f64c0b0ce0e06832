// Measures whether calls to a remote server wait for one another: twenty slow ones against one.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { createSolvaPayMcpExpress } from '@solvapay/mcp/express'
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { CATALOG, PLAN, PRODUCT, sandboxCall } from './support/books.js'
import { median } from './support/measure.js'
import { withScope } from './support/scope.js'

const CALL_MS = 100
const AT_ONCE = 20
const ROUNDS = 15

async function measure(platform, mode) {
  const solvaPay = createSolvaPay(platform.connection)
  const customerRef = await solvaPay.ensureCustomer(mode)
  await solvaPay.assignCredits({ customerRef, credits: 10_000 })
  await solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: PLAN })

  const http = createServer()
  await once(http.listen(0, '127.0.0.1'), 'listening')
  const publicBaseUrl = `http://127.0.0.1:${http.address().port}`
  const handler = (_args, ctx) => sleep(CALL_MS).then(() => ctx.respond({ done: true }))
  const serve = createSolvaPayMcpExpress({
    solvaPay,
    productRef: PRODUCT,
    publicBaseUrl,
    mode,
    additionalTools: ({ registerPayable }) => registerPayable('slow', { handler }),
  })
  http.on('request', (request, response) => serve(request, response, () => response.destroy()))

  const resource = `${publicBaseUrl}/mcp`
  const { access_token } = await sandboxCall(platform, 'tokens', { customerRef, resource })
  const requestInit = { headers: { authorization: `Bearer ${access_token}` } }
  const client = new Client({ name: 'bench', version: '1.0.0' })
  await client.connect(new StreamableHTTPClientTransport(new URL(resource), { requestInit }))

  async function millisecondsFor(count) {
    const started = performance.now()
    const results = await Promise.all(
      Array.from({ length: count }, () => client.callTool({ name: 'slow' })),
    )
    if (!results.every((result) => result.structuredContent?.done))
      throw new Error('A call failed.')
    return performance.now() - started
  }
  const ratios = []
  for (let round = 0; round < ROUNDS; round++) {
    ratios.push((await millisecondsFor(AT_ONCE)) / (await millisecondsFor(1)))
  }
  await client.close()
  http.close().closeAllConnections()
  return median(ratios)
}

console.log(
  `Paid calls of ${CALL_MS} ms from the official client, through the token check. Medians of ${ROUNDS} rounds.`,
)
await withScope(async (scope) => {
  const platform = await startPlatform({
    database: await scope.database(),
    catalog: CATALOG,
    sandbox: true,
  })
  for (const mode of ['sse-stateless', 'json-stateless', 'sse-stateful']) {
    const ratio = await measure(platform, mode)
    console.log(
      `${mode.padEnd(14)} ${AT_ONCE} at once ÷ one = ${ratio.toFixed(2)} (in turn, it would be ${AT_ONCE})`,
    )
  }
  await platform.close()
})
