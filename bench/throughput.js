// Measures paid against unpaid calls a second, in interleaved rounds. This process makes the load.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { auditLedger } from '@solvapay/platform'
import { inTempFolder, median } from './support.js'

const CALLERS = 32
// Long enough to span several garbage collections, which swing a short round by a third.
const CALLS_PER_ROUND = 6000
const WARM_UP_ROUNDS = 1
const ROUNDS = 7
const TARGET = 0.6

async function callTool({ agent, port }, name, user) {
  const headers = {
    accept: 'application/json, text/event-stream',
    authorization: `Bearer token-${user}`,
    'content-type': 'application/json',
  }
  const params = { name, arguments: { text: 'hello' } }
  const sent = request({ agent, host: '127.0.0.1', port, method: 'POST', headers })
  sent.end(JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params }))
  const [response] = await once(sent, 'response')
  const answer = await json(response)
  if (answer.result?.structuredContent?.echo !== 'hello') throw new Error(JSON.stringify(answer))
}

async function callsPerSecond(target, tool, users) {
  let left = CALLS_PER_ROUND
  const started = performance.now()
  const callers = Array.from({ length: CALLERS }, async (_, caller) => {
    while (left-- > 0) await callTool(target, tool, caller % users)
  })
  await Promise.all(callers)
  return CALLS_PER_ROUND / ((performance.now() - started) / 1000)
}

async function measure(folder, users) {
  const database = join(folder, 'bench.db')
  const server = fork(new URL('throughput-server.js', import.meta.url), [database, users])
  const agent = new Agent({ keepAlive: true })
  try {
    const [{ port }] = await once(server, 'message')
    const rounds = []
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      const rates = {}
      for (const tool of round % 2 ? ['paid', 'unpaid'] : ['unpaid', 'paid']) {
        rates[tool] = await callsPerSecond({ agent, port }, tool, users)
      }
      rounds.push(rates)
    }

    server.send('finish')
    const [{ creditsCharged }] = await once(server, 'message')
    const paidCalls = rounds.length * CALLS_PER_ROUND
    if (creditsCharged !== paidCalls || !(await auditLedger(database)).ok) {
      throw new Error(`${paidCalls} calls were paid for with ${creditsCharged} credits.`)
    }
    return rounds.slice(WARM_UP_ROUNDS)
  } finally {
    agent.destroy()
    server.kill()
  }
}

console.log(
  `MCP over Streamable HTTP, ${CALLERS} callers at once, platform in the same process on SQLite.`,
)
console.log(
  `Medians of ${ROUNDS} interleaved rounds. Every paid call is checked against the ledger.`,
)

for (const [label, users] of [
  ['One customer', 1],
  [`${CALLERS} customers`, CALLERS],
]) {
  const rounds = await inTempFolder((folder) => measure(folder, users))
  const ratio = median(rounds.map(({ paid, unpaid }) => paid / unpaid))
  const rate = (tool) => Math.round(median(rounds.map((round) => round[tool])))
  const verdict = `${ratio >= TARGET ? 'meets' : 'misses'} ${TARGET}`
  console.log(
    `${label.padEnd(13)} paid ÷ unpaid = ${ratio.toFixed(2)} (${verdict}); ` +
      `${rate('paid')} against ${rate('unpaid')} calls a second`,
  )
}
