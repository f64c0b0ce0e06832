// Makes many paid calls at once when a line arrives on stdin, and prints what became of them.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createSolvaPay } from '@solvapay/server'

const [customer_ref, count] = process.argv.slice(2)
let ran = 0
const tool = createSolvaPay({ timeoutMs: 50_000 })
  .payable({ product: 'prd_video' })
  .mcp(async () => {
    ran++
    await sleep(20)
    return { done: true }
  })

console.log('ready')
await once(process.stdin, 'data')
const results = await Promise.all(
  Array.from({ length: Number(count) }, () => tool({ customer_ref })),
)
const gates = results.map((result) => result.structuredContent).filter((content) => content.state)
console.log(JSON.stringify({ ran, gates }))
