import { invalidOption, LICENSE_TIERS, type LicenseTier, SolvaPayError } from '@solvapay/core'
import {
  assertMaySend,
  type Connection,
  checkedUrl,
  duration,
  isRecord,
  readEnv,
  resolveTimeout,
  type Vendor,
} from '@solvapay/core/client'
import { type Hooks, resolveHooks, type VendHooks } from './hooks.js'

const VEND_API = 'https://vend.sh'
const VEND: Vendor = { domain: 'vend.sh', variable: 'VEND_API_URL', option: 'apiUrl' }

/** The options of `vendAuth`. */
export interface VendAuthOptions extends Partial<VendHooks> {
  /** The product's project key. It is public, and may ship inside your program. */
  apiKey: string
  /** The lowest tier that may use each tool. A tool that is not named here is `free`. */
  gates: Readonly<Record<string, LicenseTier>>
  /** The customer's key. The default is `VEND_LICENSE_KEY`. */
  licenseKey?: string | undefined
  /** The default is `VEND_API_URL`, and then Vend's own service. */
  apiUrl?: string | undefined
  /** Seconds for which a good validation is reused. The default is 300. */
  cacheTtl?: number | undefined
  /** Seconds for which a refusal or an outage is remembered. The default is 30. */
  errorCacheTtl?: number | undefined
  /** Seconds after the last good validation for which it stands in an outage. The default is an hour. */
  graceSeconds?: number | undefined
  /** Tells this machine from the customer's others. Only a hash of it is sent. */
  machineId?: string | undefined
  /** How long a request may take. The default is 10 seconds. */
  timeoutMs?: number | undefined
  /** How long a guarded call stays reserved if this process dies. The default is a minute. */
  holdTtlMs?: number | undefined
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}

export type Gates = ReadonlyMap<string, LicenseTier>

export interface Config extends Connection {
  apiKey: string
  apiUrl: string
  gates: Gates
  cacheMs: number
  errorCacheMs: number
  graceMs: number
  holdTtlMs: number
  machineId: string | undefined
  hooks: Hooks
}

export function resolveConfig(options: VendAuthOptions): Config {
  const apiKey = resolveApiKey(options.apiKey)
  const { fetch: send } = options
  return {
    apiKey,
    apiUrl: resolveApiUrl(options.apiUrl, apiKey),
    gates: resolveGates(options.gates),
    cacheMs: toMilliseconds('cacheTtl', options.cacheTtl ?? 300),
    errorCacheMs: toMilliseconds('errorCacheTtl', options.errorCacheTtl ?? 30),
    graceMs: toMilliseconds('graceSeconds', options.graceSeconds ?? 3600),
    timeoutMs: resolveTimeout(options.timeoutMs),
    holdTtlMs: duration('holdTtlMs', options.holdTtlMs ?? 60_000, 100, 3_600_000),
    machineId: options.machineId,
    hooks: resolveHooks(options),
    // Wrapped, because some runtimes refuse a fetch that is called as a method.
    fetch: (url, init) => (send ?? fetch)(url, init),
  }
}

function resolveApiKey(given: string | undefined): string {
  const apiKey = given?.trim()
  if (!apiKey) {
    throw new SolvaPayError('There is no project key. Pass apiKey.', { code: 'missing_api_key' })
  }
  if (apiKey.startsWith('sk_')) {
    throw invalidOption(
      "apiKey is a secret key, which must never reach a customer's machine. Pass the project key.",
    )
  }
  if (!/^[!-~]+$/.test(apiKey)) {
    throw invalidOption('apiKey has a space or another character that no project key has.')
  }
  return apiKey
}

function resolveApiUrl(given: string | undefined, apiKey: string): string {
  const apiUrl = checkedUrl('apiUrl (VEND_API_URL)', given || readEnv('VEND_API_URL') || VEND_API)
  assertMaySend(apiUrl, [apiKey], VEND)
  return apiUrl
}

/** A misspelt tier would give a paid tool away, so it stops the program instead. */
function resolveGates(gates: VendAuthOptions['gates']): Gates {
  if (!isRecord(gates) || gates instanceof Map) {
    throw invalidOption("gates must be an object that gives each tool's lowest tier.")
  }
  const entries = Object.entries(gates)
  for (const [tool, tier] of entries) {
    if (LICENSE_TIERS.includes(tier)) continue
    const tiers = LICENSE_TIERS.join(', ')
    throw invalidOption(`gates.${tool} is ${JSON.stringify(tier)}. The tiers are ${tiers}.`)
  }
  return new Map(entries)
}

function toMilliseconds(name: string, seconds: number): number {
  if (Number.isFinite(seconds) && seconds >= 0) return seconds * 1000
  throw invalidOption(`${name} must be a number of seconds, 0 or more.`)
}
