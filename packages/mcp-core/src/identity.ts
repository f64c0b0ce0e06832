import { type MaybePromise, SolvaPayError } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import { readExtra, type ToolExtra } from './call.js'

/** What a `getCustomerRef` gives: a `cus_…` reference, the merchant's own user id, or nothing. */
export type CustomerRefResult = MaybePromise<string | null | undefined>

/** Everything that may name a call's customer. */
interface IdentitySources {
  extra?: ToolExtra | undefined
  getCustomerRef?: (() => CustomerRefResult) | undefined
  /** Given only by the adapters that may trust the caller's arguments. */
  args?: unknown
  /** The function that takes this `getCustomerRef`, if it is not the server's. */
  optionOf?: string
}

/**
 * Who is calling: the verified token's customer, else `getCustomerRef`'s. The arguments are read
 * only where there is neither a token nor a `getCustomerRef`. Throws if that gives nobody.
 */
export async function identifyCaller({
  extra,
  getCustomerRef,
  args,
  optionOf,
}: IdentitySources): Promise<string> {
  const authInfo = readExtra(extra)?.authInfo
  const verified = authInfo?.extra?.customer_ref
  if (verified !== undefined) return required(verified, "the token's customer_ref is empty")
  if (getCustomerRef) return required(await getCustomerRef(), 'getCustomerRef named nobody')
  if (authInfo) return required(undefined, 'authInfo.extra has no customer_ref')
  if (args === undefined) {
    const missing = optionOf ? `${optionOf} has no getCustomerRef` : 'no getCustomerRef'
    return required(undefined, `there is no verified token and ${missing}`)
  }

  const { auth, customer_ref } = isRecord(args) ? args : {}
  const named = (isRecord(auth) ? auth.customer_ref : undefined) ?? customer_ref
  return required(named, 'the arguments have no auth.customer_ref')
}

function required(identity: unknown, otherwise: string): string {
  if (typeof identity === 'string' && identity.trim() !== '' && identity !== 'anonymous') {
    return identity
  }
  const isWrongType = identity !== undefined && identity !== null && typeof identity !== 'string'
  let reason = otherwise
  if (isWrongType) reason = `a customer reference must be a string, not a ${typeof identity}`
  if (identity === 'anonymous') reason = '"anonymous" would be one account shared by everybody'
  throw new SolvaPayError(`Unauthorized: this call needs a known customer, and ${reason}.`, {
    code: 'unauthenticated',
  })
}
