// For our own packages, not for programs: the parts from which they build tools and paid calls.
export { type Addressed, readExtra } from './call.js'
export { literal, planList } from './gate/phrases.js'
export { maySell } from './gate/selling.js'
export { identifyCaller } from './identity.js'
export { runHeld, unitsFor } from './payable/deliver.js'
export { asSent, isErrorValue, narrated, toToolResult } from './results.js'
export { plansOnSale, SelfService } from './self-service.js'
export { isTokenFault } from './token-faults.js'
