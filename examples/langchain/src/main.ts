// Two customers use one paid LangChain tool: Ann has subscribed, and Bob has not.
// Run it with: node examples/langchain/dist/main.js
import { fileURLToPath } from 'node:url'
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { paidBirdSong } from './tool.js'

const catalog = fileURLToPath(new URL('../solvapay.yaml', import.meta.url))
const platform = await startPlatform({ database: ':memory:', catalog, sandbox: true })
const solvaPay = createSolvaPay(platform.connection)

/** Does what a person would on the checkout page, with play money. */
async function subscribe(userId: string): Promise<void> {
  const { checkoutUrl } = await solvaPay.createCheckoutSession({
    customerRef: await solvaPay.ensureCustomer(userId),
    productRef: 'prd_birds',
    planRef: 'pln_pro',
  })
  const response = await fetch(`${platform.url}/v1/sandbox/pay`, {
    method: 'POST',
    headers: { authorization: `Bearer ${platform.secretKey}`, 'content-type': 'application/json' },
    body: JSON.stringify({ checkoutUrl }),
  })
  if (!response.ok) throw new Error(await response.text())
}

try {
  await subscribe('ann')
  const birdSong = paidBirdSong(solvaPay)

  // What a model sends when it picks the tool. An agent would pass it on in just this way.
  const args = { bird: 'wren' }
  const toolCall = { type: 'tool_call', id: 'call_1', name: birdSong.name, args } as const

  for (const userId of ['ann', 'bob']) {
    const message = await birdSong.invoke(toolCall, { configurable: { userId } })
    console.log(`${userId}: ${message.text}`)
  }
} finally {
  await platform.close()
}
