// For our own packages, not for programs: what they share when they call a platform or are called
// by one. They hand it their `fetch`.
export { apiError, isTransient } from './api-errors.js'
export { type BodySource, readUpTo } from './body.js'
export { isSameDigest } from './digests.js'
export { type Connection, exchange, parseJson } from './exchange.js'
export { ExpiringMap } from './expiring-map.js'
export { MAX_HOLD_LIFE_MS, startHeartbeat } from './heartbeat.js'
export { assertMaySend, isSelfIssued, type Vendor } from './marked-keys.js'
export { PendingWork } from './pending-work.js'
export { requestedPauseMs, retryBriefly, retryPatiently, retryWithin } from './retry.js'
export { duration, readEnv } from './settings.js'
export { type Deadline, isWithin, sleep, unref, withDeadline } from './timers.js'
