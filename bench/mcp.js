// Paid against unpaid MCP calls a second. This process makes the load.
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { openBooks } from './support/books.js'
import { compare, rateOf, report } from './support/measure.js'
import { withScope } from './support/scope.js'

// Long enough to span several garbage collections, which swing a short round by a third.
const LOAD = { calls: 5000, atOnce: 32 }

async function callTool({ agent, port, path }, name, user) {
  const headers = {
    accept: 'application/json, text/event-stream',
    authorization: `Bearer token-${user}`,
    'content-type': 'application/json',
  }
  const params = { name, arguments: { text: 'hello' } }
  const sent = request({ agent, host: '127.0.0.1', port, path, method: 'POST', headers })
  sent.end(JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params }))
  const [response] = await once(sent, 'response')
  const answer = await json(response)
  if (answer.result?.structuredContent?.echo !== 'hello') throw new Error(JSON.stringify(answer))
}

async function measure(scope, isSameProcess, users) {
  const database = await scope.database()
  const platform = await scope.server(isSameProcess ? { database, users } : { database })
  const { port } = isSameProcess
    ? platform
    : await scope.server({ connection: platform.connection, noBooks: platform.noBooks, users })
  const books = await openBooks(platform, users)
  const agent = new Agent({ keepAlive: true })
  scope.defer(() => agent.destroy())

  const call = (path, tool, index) => callTool({ agent, port, path }, tool, index % users)
  const rateOfTool = (path, tool) => rateOf((index) => call(path, tool, index), LOAD)
  const unpaid = () => rateOfTool('/real', 'unpaid')
  async function paid() {
    books.calls += LOAD.calls
    return rateOfTool('/real', 'paid')
  }
  const result = await compare(paid, unpaid)

  await call('/noBooks', 'paid', 0)
  books.calls++
  const ceiling = users > 1 && (await compare(() => rateOfTool('/noBooks', 'paid'), unpaid))
  await books.check()
  return { result, ceiling }
}

for (const [where, isSameProcess, least] of [
  ['in the same process', true, 0.8],
  ['in its own process', false, 0.7],
]) {
  for (const users of [1, 32]) {
    const { result, ceiling } = await withScope((scope) => measure(scope, isSameProcess, users))
    const label = `Paid ÷ unpaid, platform ${where}, ${users === 1 ? 'one customer' : `${users} customers`}`
    report(label, result, 'calls a second', { least })
    if (ceiling)
      report('  With a platform that keeps no books', ceiling, 'calls a second', { least })
  }
}
