// A desk whose concierge never answers. Only its standard input keeps the process alive.
import { createQuoteDesk } from '@solvapay/quotes'
import { createSolvaPay } from '@solvapay/server'

createQuoteDesk({
  solvaPay: createSolvaPay(),
  productRef: 'prd_video',
  tiers: [{ id: 'pro', name: 'Pro', price: 1, scope: '' }],
  leaseMs: 1000,
  concierge({ requestId }) {
    console.log(requestId)
    return new Promise(() => {})
  },
})
process.stdin.once('data', () => process.stdin.destroy())
