// Starts a paid call that never ends.
import { createSolvaPay } from '@solvapay/server'

const work = await createSolvaPay({ holdTtlMs: Number(process.argv[3]) })
  .payable({ product: 'prd_video' })
  .function(() => {
    console.log('working')
    return new Promise(() => setInterval(() => {}, 1000))
  })
await work({ customer_ref: process.argv[2] })
