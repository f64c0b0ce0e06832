import { invalidOption, isPathSegment } from '@solvapay/core'
import { checkedUrl } from '@solvapay/core/client'
import {
  DEFAULT_CORE_PATH_PREFIX,
  DEFAULT_GATEWAY_PATH_PREFIX,
  DEFAULT_USAGE_PATH_PREFIX,
  ENV_API_URL,
} from '../settings.js'

export interface CorePrefix {
  /** The default is `/api/v1`. */
  corePathPrefix?: string | undefined
}

export interface GatewayPrefix {
  /** The default is `/api`. */
  gatewayPathPrefix?: string | undefined
}

export interface UsagePrefix {
  /** The default is `/api/usage`. */
  usagePathPrefix?: string | undefined
}

export function coreUrl(baseUrl: string, { corePathPrefix }: CorePrefix): string {
  return prefixed(baseUrl, corePathPrefix ?? DEFAULT_CORE_PATH_PREFIX)
}

export function gatewayUrl(baseUrl: string, { gatewayPathPrefix }: GatewayPrefix): string {
  return prefixed(baseUrl, gatewayPathPrefix ?? DEFAULT_GATEWAY_PATH_PREFIX)
}

export function usageUrl(baseUrl: string, { usagePathPrefix }: UsagePrefix): string {
  return prefixed(baseUrl, usagePathPrefix ?? DEFAULT_USAGE_PATH_PREFIX)
}

/** The URL to which usage is reported. */
export function buildUsageReportUrl(baseUrl: string, options: UsagePrefix = {}): string {
  return `${usageUrl(baseUrl, options)}/report`
}

export function checkedBaseUrl(baseUrl: string): string {
  return checkedUrl(`The API's URL (${ENV_API_URL})`, baseUrl)
}

/** An id as one segment of a path, whatever it contains. */
export function segment(name: string, id: string): string {
  if (!isPathSegment(id)) throw invalidOption(`${name} is not an id.`)
  return encodeURIComponent(id)
}

function prefixed(baseUrl: string, prefix: string): string {
  if (/[?#]/.test(prefix)) throw invalidOption('A path prefix has no query or fragment.')
  return [checkedBaseUrl(baseUrl), ...prefix.split('/').filter(Boolean)].join('/')
}
