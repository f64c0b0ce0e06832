import { SolvaPayError } from '@solvapay/core'
import { readEnv } from '@solvapay/core/client'

export const DEFAULT_API_URL = 'https://api.agentvend.api'
export const DEFAULT_CORE_PATH_PREFIX = '/api/v1'
export const DEFAULT_GATEWAY_PATH_PREFIX = '/api'
export const DEFAULT_USAGE_PATH_PREFIX = '/api/usage'

export const ENV_API_URL = 'AGENTVEND_API_URL'
export const ENV_SERVICE_ID = 'AGENTVEND_AGENT_ID'
export const ENV_SERVICE_SECRET = 'AGENTVEND_AGENT_SECRET'

const DEFAULT_HOST = /(^|\.)agentvend\.api\.?$/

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

/** Whether our own platform issued a key or a secret. Only that one is known to drop repeats. */
export function isSelfIssued(credential: string): boolean {
  return credential.trim().startsWith('svc_self_')
}

/** Keeps what our own platform issued from going to AgentVend because a URL was left unset. */
export function assertMaySend(url: string, credentials: readonly string[]): void {
  const { hostname } = new URL(url)
  if (!DEFAULT_HOST.test(hostname) || !credentials.some(isSelfIssued)) return
  throw new SolvaPayError(
    `This key or secret belongs to your own platform, and will not be sent to ${hostname}. ` +
      `Set ${ENV_API_URL}, or apiUrl, to your platform's URL.`,
    { code: 'missing_api_base_url' },
  )
}
