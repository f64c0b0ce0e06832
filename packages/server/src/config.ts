import { invalidOption, SolvaPayError } from '@solvapay/core'
import {
  assertMaySend,
  type Connection,
  checkedUrl,
  readEnv,
  resolveTimeout,
  type Vendor,
} from '@solvapay/core/client'

const HOSTED_API = 'https://api.solvapay.com'
const SOLVAPAY: Vendor = {
  domain: 'solvapay.com',
  variable: 'SOLVAPAY_API_BASE_URL',
  option: 'apiBaseUrl',
}

type LogMethod = (message: string, fields?: Record<string, unknown>) => void

/** `console` fits. A logger is never given a key. */
export interface Logger {
  debug?: LogMethod
  warn: LogMethod
  error: LogMethod
}

/** Which backend to call, with which key, and how. */
export interface ClientOptions {
  /** The default is `SOLVAPAY_SECRET_KEY`. */
  apiKey?: string | undefined
  /** The default is `SOLVAPAY_API_BASE_URL`, and then SolvaPay's hosted service. */
  apiBaseUrl?: string | undefined
  /** How long a request may take. The default is 10 seconds. */
  timeoutMs?: number | undefined
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** By default, charges that could not be made are reported on stderr, and nothing else is logged. */
  logger?: Logger | undefined
}

export interface ClientConfig extends Connection {
  apiKey: string
  apiBaseUrl: string
  logger: Logger
}

export function resolveClientConfig(options: ClientOptions): ClientConfig {
  const apiKey = options.apiKey?.trim() || readEnv('SOLVAPAY_SECRET_KEY')
  if (!apiKey) {
    throw new SolvaPayError('There is no secret key. Pass apiKey, or set SOLVAPAY_SECRET_KEY.', {
      code: 'missing_api_key',
    })
  }
  // Checked here because fetch would quote the whole header, key included, in its own error.
  if (!/^[!-~]+$/.test(apiKey)) {
    throw invalidOption('The secret key has a space or another character that no key has.')
  }

  const apiBaseUrl = checkedUrl(
    'apiBaseUrl (SOLVAPAY_API_BASE_URL)',
    options.apiBaseUrl || readEnv('SOLVAPAY_API_BASE_URL') || HOSTED_API,
  )
  assertMaySend(apiBaseUrl, [apiKey], SOLVAPAY)

  const { fetch: send } = options
  return {
    apiKey,
    apiBaseUrl,
    timeoutMs: resolveTimeout(options.timeoutMs),
    // Wrapped, because some runtimes refuse a fetch that is called as a method.
    fetch: (url, init) => (send ?? fetch)(url, init),
    logger: resolveLogger(options.logger),
  }
}

/** A broken logger must not stop a charge or lose a result. */
export function resolveLogger(given?: Logger): Logger {
  const logger: Logger = given ?? { warn: console.warn, error: console.error }
  const guarded =
    (level: keyof Logger): LogMethod =>
    (message, fields) => {
      try {
        logger[level]?.(`[solvapay] ${message}`, fields)
      } catch {}
    }
  return { debug: guarded('debug'), warn: guarded('warn'), error: guarded('error') }
}
