// What `npm start` runs: a sandbox platform, the paid server, and the official MCP client between them.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { formatCredits } from '@solvapay/core'
import { auditLedger, startPlatform } from '@solvapay/platform'
import { createSolvaPay, isPaywallStructuredContent, type LedgerEntry } from '@solvapay/server'
import type { Readability } from './readability.js'

const USER = 'demo-user'
const TOOL = 'score_readability'
const besideThis = (path: string) => fileURLToPath(new URL(path, import.meta.url))
const dollars = (credits: number) => formatCredits(credits, 'USD')

const folder = await mkdtemp(join(tmpdir(), 'solvapay-quickstart-'))
const database = join(folder, 'sandbox.db')
const platform = await startPlatform({
  database,
  catalog: besideThis('../solvapay.yaml'),
  sandbox: true,
})
const solvaPay = createSolvaPay(platform.connection)
const client = new Client({ name: 'quickstart', version: '1.0.0' })
const serverCommand = {
  command: process.execPath,
  args: [besideThis('./server.js')],
  env: {
    SOLVAPAY_API_BASE_URL: platform.url,
    SOLVAPAY_SECRET_KEY: platform.secretKey,
    QUICKSTART_USER: USER,
  },
}

try {
  await client.connect(new StdioClientTransport(serverCommand))
  await tellStory()
  if (process.stdout.isTTY) await stayUp()
} finally {
  await client.close()
  await platform.close()
  await rm(folder, { recursive: true })
}

async function tellStory(): Promise<void> {
  console.log('A paid MCP tool, on a sandbox platform of your own. No real money moves.')

  console.log('\n1. A new user gets the free plan: two calls a month.')
  await score('The cat sat on the mat.')
  await score('Remuneration necessitates prior authorization.')

  console.log('\n2. The third call meets the paywall. This is what the model reads:')
  await expectGate()

  console.log(
    '\n3. The agent activates the metered plan. The wallet is empty, so the gate changes.',
  )
  await call('activate_plan', { planRef: 'pln_metered' })
  const checkoutUrl = await expectGate()

  console.log('\n4. The user opens the link and adds $5.00.')
  await payAt(checkoutUrl, 500)

  console.log('\n5. Paid calls go through, at $0.05 each. One that fails is free.')
  await score('Good tools are worth paying for.')
  await score('Each call is counted once, and the books always add up.')
  await score('12345')

  console.log('\n6. The ledger:')
  const { entries } = await solvaPay.getLedger({ customerRef: await solvaPay.ensureCustomer(USER) })
  for (const entry of entries.reverse()) console.log(`   ${describeEntry(entry)}`)
  const audit = await auditLedger(database)
  if (!audit.ok) throw new Error(`The audit failed: ${JSON.stringify(audit.differences)}`)
  console.log(`   The audit recomputed all ${audit.entries} entries, and agrees.`)
}

async function call(name: string, args: Record<string, string>): Promise<CallToolResult> {
  console.log(`   > ${name} ${JSON.stringify(args)}`)
  const result = (await client.callTool({ name, arguments: args })) as CallToolResult
  const score = result.structuredContent as Partial<Readability> | undefined
  const [block] = result.content
  let answer = block?.type === 'text' ? block.text : ''
  if (score?.verdict) answer = `Reading ease ${score.readingEase}: ${score.verdict}.`
  if (result.isError) answer = `Error: ${answer}`
  console.log(answer.replace(/^/gm, '     '))
  return result
}

function score(text: string): Promise<CallToolResult> {
  return call(TOOL, { text })
}

async function expectGate(): Promise<string> {
  const { structuredContent } = await score('Good tools are worth paying for.')
  if (!isPaywallStructuredContent(structuredContent)) throw new Error('Expected a gate.')
  return structuredContent.checkoutUrl
}

/** The sandbox's stand-in for a person on the checkout page. */
async function payAt(checkoutUrl: string, amount: number): Promise<void> {
  const response = await fetch(`${platform.url}/v1/sandbox/pay`, {
    method: 'POST',
    headers: { authorization: `Bearer ${platform.secretKey}`, 'content-type': 'application/json' },
    body: JSON.stringify({ checkoutUrl, amount }),
  })
  if (!response.ok) throw new Error(`The payment failed: ${await response.text()}`)
  const { creditBalance } = (await response.json()) as { creditBalance: number }
  console.log(`     The balance is ${dollars(creditBalance)}.`)
}

function describeEntry({ sequence, kind, tool, credits, balanceAfter }: LedgerEntry): string {
  const change = credits === 0 ? 'free plan' : `${credits > 0 ? '+' : ''}${dollars(credits)}`
  return `${sequence}  ${(tool ?? kind).padEnd(18)} ${change.padStart(9)}   balance ${dollars(balanceAfter)}`
}

async function stayUp(): Promise<void> {
  const customerRef = await solvaPay.ensureCustomer(USER)
  const { checkoutUrl } = await solvaPay.createCheckoutSession({
    customerRef,
    productRef: 'prd_readability',
    purpose: 'credit_topup',
  })
  console.log(`
The sandbox is still running.
   Console        ${platform.consoleUrl}
   Checkout page  ${checkoutUrl}
   API            ${platform.url}/v1/sdk
   Secret key     ${platform.secretKey}

To try the tool in your own MCP client, add this server:
${JSON.stringify({ mcpServers: { readability: serverCommand } }, null, 2)}

Press Ctrl-C to stop.`)
  await new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve))
}
