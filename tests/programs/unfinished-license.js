// Ends with a hold that is open, and a usage record that is waiting to be retried.
import assert from 'node:assert'
import { vendAuth } from '@solvapay/licenses'

const options = { apiKey: 'vend_self_x', gates: {}, licenseKey: 'VEND-AAAA-BBBB-CCCC-DDDD' }
const agree = async () => Response.json({ valid: true, tier: 'pro', status: 'open' })

assert((await vendAuth({ ...options, fetch: agree }).hold('run')).allowed)
assert(!(await vendAuth(options).recordUsage('run')))
