import { AgentVendHeaders, invalidOption, MAX_UNITS } from '@solvapay/core'
import { checkedSecret } from '../settings.js'
import { calculateHmacWithTimestamp } from '../signatures.js'
import { JSON_CONTENT, type Outgoing } from './request.js'

/** A backend's message to the platform. `timestamp` is in Unix seconds. */
export function signedPost(
  url: string,
  message: object,
  timestamp: string,
  serviceSecret: string,
): Outgoing {
  const body = JSON.stringify(message)
  const signature = calculateHmacWithTimestamp(body, timestamp, checkedSecret(serviceSecret))
  const headers = {
    ...JSON_CONTENT,
    [AgentVendHeaders.SIGNATURE]: signature,
    [AgentVendHeaders.TIMESTAMP]: timestamp,
  }
  return { url, method: 'POST', headers, body, credentials: [serviceSecret] }
}

/** JSON would turn NaN into null, and a completion with no units is free. */
export function checkedUnits(units: number): number {
  if (Number.isFinite(units) && units >= 0 && units <= MAX_UNITS) return units
  throw invalidOption(`Units must be a number from 0 to ${MAX_UNITS}.`)
}
