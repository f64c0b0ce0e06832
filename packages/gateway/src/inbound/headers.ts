import { AgentVendHeaders } from '@solvapay/core'

type HeaderValue = string | readonly string[] | null | undefined

/** `Headers`, a `Map`, or a plain object such as Node's. Names may be in any case. */
export type HeaderSource =
  { get(name: string): HeaderValue } | Readonly<Record<string, HeaderValue>>

/** What the gateway says of a caller. */
export interface UserContext {
  /** The customer's reference. */
  userId: string | null
  plan: string | null
  roles: string[]
  /** Only version 1 signs it. */
  quotaRemaining: number | null
  subscriptionActive: boolean
  billingModelType: string | null
  measurementType: string | null
  unitLabel: string | null
}

/** What a request's headers claim. */
interface Claims {
  signature: string
  timestamp: string
  signingVersion: 1 | 2
  user: UserContext
}

const DECIMAL = /^-?\d+(\.\d+)?$/

/** Reads the caller from the headers, and **verifies nothing**. `verifyInboundContext` does both. */
export function getUserContext(headers: HeaderSource): UserContext {
  return readClaims(headers).user
}

export function readClaims(headers: HeaderSource): Claims {
  const values = byLowerCaseName(headers)
  const read = (name: string) => values.get(name.toLowerCase()) ?? ''
  const roles = read(AgentVendHeaders.ROLES).split(',')
  const quota = read(AgentVendHeaders.QUOTA_REMAINING)

  return {
    signature: read(AgentVendHeaders.SIGNATURE),
    timestamp: read(AgentVendHeaders.TIMESTAMP),
    signingVersion: signingVersionOf(read(AgentVendHeaders.SIGNING_VERSION)),
    user: {
      userId: read(AgentVendHeaders.USER_ID) || null,
      plan: read(AgentVendHeaders.PLAN) || null,
      roles: roles.map((role) => role.trim()).filter(Boolean),
      quotaRemaining: DECIMAL.test(quota) ? Number(quota) : null,
      subscriptionActive: /^(true|1)$/i.test(read(AgentVendHeaders.SUBSCRIPTION_ACTIVE)),
      billingModelType: read(AgentVendHeaders.BILLING_MODEL) || null,
      measurementType: read(AgentVendHeaders.MEASUREMENT_TYPE) || null,
      unitLabel: read(AgentVendHeaders.UNIT_LABEL) || null,
    },
  }
}

export function signingVersionOf(given: string | number | null | undefined): 1 | 2 {
  return given === '2' || given === 2 ? 2 : 1
}

/** Repeats are joined as HTTP joins them, so that a second value cannot hide behind the first. */
function byLowerCaseName(headers: HeaderSource): Map<string, string> {
  const values = new Map<string, string>()
  for (const [given, value] of entriesOf(headers)) {
    if (typeof given !== 'string') continue
    const name = given.toLowerCase()
    const texts = [values.get(name), value].flat().filter((text) => typeof text === 'string')
    if (texts.length > 0) values.set(name, texts.join(', '))
  }
  return values
}

function entriesOf(headers: HeaderSource): Iterable<[unknown, unknown]> {
  if (headers instanceof Map) return headers
  const get = headers?.get
  if (typeof get !== 'function') return Object.entries(headers ?? {})
  return Object.values(AgentVendHeaders).map((name) => [name, get.call(headers, name)])
}
