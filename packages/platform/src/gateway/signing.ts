import {
  AgentVendHeaders,
  fromMicroUnits,
  gatewaySignature,
  type PlanType,
  type SignedUserContext,
  signedContextOf,
} from '@solvapay/core'
import { isSameDigest } from '@solvapay/core/client'
import { RequestError } from '../errors.js'
import type { Standing } from '../ledger/rules/standing.js'
import { unitsLeft } from '../ledger/views.js'
import type { Purchase } from '../purchases/purchase.js'
import { toSeconds } from '../time.js'
import type { Service } from './services.js'

type Body = string | Uint8Array

const BILLING_MODELS: Record<PlanType, 'SUBSCRIPTION' | 'PREPAID'> = {
  recurring: 'SUBSCRIPTION',
  hybrid: 'SUBSCRIPTION',
  'usage-based': 'PREPAID',
  'one-time': 'PREPAID',
}

/** What a backend is told of a customer. */
export function userContextOf(service: Service, { customerRef, quote }: Standing) {
  const left = quote ? unitsLeft(quote) : 0
  return {
    userId: customerRef,
    plan: quote ? planNameOf(quote.purchase) : null,
    roles: [],
    // AgentVend's SDKs print the number again before they check it, and disagree on anything finer.
    quotaRemaining: left < 0 ? undefined : fromMicroUnits(Math.floor(left * 10_000) * 100),
    subscriptionActive: quote !== undefined,
    billingModelType: quote && BILLING_MODELS[quote.purchase.terms.type],
    measurementType: service.measurementType,
    unitLabel: service.unitLabel,
  } satisfies SignedUserContext
}

/** The plan's tier, if a header can carry it, and otherwise its reference. */
function planNameOf({ terms: { tier = '' }, planRef }: Purchase): string {
  return (/^[!-~]+$/.test(tier) ? tier : planRef).toLowerCase()
}

/** The headers of a request that the gateway forwards. */
export function signRequest(
  { secret, signingVersion }: Service,
  user: SignedUserContext,
  body: Body,
): Record<string, string> {
  const headers = {
    ...signMessage(secret, body, signedContextOf(user, signingVersion)),
    [AgentVendHeaders.SIGNING_VERSION]: signingVersion,
    [AgentVendHeaders.USER_ID]: user.userId,
    [AgentVendHeaders.PLAN]: user.plan,
    [AgentVendHeaders.QUOTA_REMAINING]: user.quotaRemaining,
    [AgentVendHeaders.SUBSCRIPTION_ACTIVE]: user.subscriptionActive,
    [AgentVendHeaders.BILLING_MODEL]: user.billingModelType,
    [AgentVendHeaders.MEASUREMENT_TYPE]: user.measurementType,
    [AgentVendHeaders.UNIT_LABEL]: user.unitLabel,
  }
  const present = Object.entries(headers).filter(
    ([, value]) => value !== undefined && value !== null,
  )
  return Object.fromEntries(present.map(([name, value]) => [name, String(value)]))
}

/** The timestamp is the machine's, which is what a receiver compares it with. */
export function signMessage(secret: string, body: Body, suffix = ''): Record<string, string> {
  const timestamp = String(toSeconds(Date.now()))
  return {
    [AgentVendHeaders.TIMESTAMP]: timestamp,
    [AgentVendHeaders.SIGNATURE]: gatewaySignature(secret, body, timestamp, suffix),
  }
}

/** Its age is not checked, since SDKs backdate reports and reuse a job's timestamp. */
export function assertSigned(
  service: Service | undefined,
  headers: Headers,
  body: Uint8Array,
  issuedTimestamp?: number,
): asserts service is Service {
  const timestamp = headers.get(AgentVendHeaders.TIMESTAMP) ?? ''
  const signature = headers.get(AgentVendHeaders.SIGNATURE) ?? ''
  const isSigned =
    service &&
    /^\d{1,15}$/.test(timestamp) &&
    isSameDigest(signature, gatewaySignature(service.secret, body, timestamp))
  if (!isSigned) {
    throw new RequestError(
      401,
      'invalid_signature',
      "This is not signed with the service's secret.",
    )
  }
  if (issuedTimestamp !== undefined && timestamp !== String(issuedTimestamp)) {
    const message = `${AgentVendHeaders.TIMESTAMP} must be the timestamp in this job's URLs.`
    throw new RequestError(401, 'invalid_timestamp', message)
  }
}
