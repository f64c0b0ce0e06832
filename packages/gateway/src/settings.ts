import { SolvaPayError } from '@solvapay/core'
import { readEnv, type Vendor } from '@solvapay/core/client'

/** AgentVend's own service, to which a key of your own platform is never sent. */
export const DEFAULT_API_URL = 'https://api.agentvend.api'
/** Where keys are validated and costs estimated. */
export const DEFAULT_CORE_PATH_PREFIX = '/api/v1'
/** Where services are called and jobs polled. */
export const DEFAULT_GATEWAY_PATH_PREFIX = '/api'
/** Where usage, progress and completions are reported. */
export const DEFAULT_USAGE_PATH_PREFIX = '/api/usage'

export const ENV_API_URL = 'AGENTVEND_API_URL'
export const ENV_SERVICE_ID = 'AGENTVEND_AGENT_ID'
export const ENV_SERVICE_SECRET = 'AGENTVEND_AGENT_SECRET'

export const AGENTVEND: Vendor = {
  domain: 'agentvend.api',
  variable: ENV_API_URL,
  option: 'apiUrl',
}

export function resolveServiceId(given: string | undefined): string | undefined {
  return given || readEnv('AGENTVEND_SERVICE_ID') || readEnv(ENV_SERVICE_ID)
}

export function resolveServiceSecret(given: string | undefined): string {
  return checkedSecret(given || readEnv('AGENTVEND_SERVICE_SECRET') || readEnv(ENV_SERVICE_SECRET))
}

export function checkedSecret(secret: string | undefined): string {
  if (typeof secret === 'string' && secret.trim() !== '') return secret
  throw new SolvaPayError(
    `There is no service secret. Pass serviceSecret, or set ${ENV_SERVICE_SECRET}.`,
    { code: 'missing_service_secret' },
  )
}
