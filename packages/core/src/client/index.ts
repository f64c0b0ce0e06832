// What the SDK packages share when they call a platform. They hand it their `fetch`.
export { apiError, isTransient } from './api-errors.js'
export { isSameDigest } from './digests.js'
export { type Connection, exchange, parseJson } from './exchange.js'
export { requestedPauseMs, retryBriefly } from './retry.js'
export { duration, readEnv } from './settings.js'
export { type Deadline, sleep, unref, withDeadline } from './timers.js'
