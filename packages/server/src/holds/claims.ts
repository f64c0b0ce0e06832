import type { Limits } from '@solvapay/core'

/** A call that this process has let through, and that the backend may not have counted yet. */
export interface Claim {
  productRef: string
  units: number
  /** What it takes from the wallet, which all of a customer's products share. */
  credits: number
  /** Set once its record has been sent: from then on, an answer may or may not include it. */
  recording?: Promise<void>
}

/** The balance and price of a plan that draws on the wallet. */
export function walletOf(limits: Limits) {
  const { creditBalance, creditsPerUnit } = { ...limits, ...limits.balance }
  if (creditBalance === undefined || !creditsPerUnit) return undefined
  return { creditBalance, creditsPerUnit }
}

/** The units of a product that are left once `claims` are taken off an answer that allows a call. */
export function unitsLeft(limits: Limits, productRef: string, claims: Claim[]): number {
  // Allowed with nothing left: the plan is unlimited, or the backend is not counting.
  if (!(limits.remaining > 0)) return Number.POSITIVE_INFINITY

  const here = claims.filter((claim) => claim.productRef === productRef)
  const left = limits.remaining - sum(here, 'units')
  const wallet = walletOf(limits)
  if (!wallet) return left

  const elsewhere = sum(claims, 'credits') - sum(here, 'credits')
  const paidBy = (credits: number) => Math.floor(Math.max(0, credits) / wallet.creditsPerUnit)
  return left - (paidBy(wallet.creditBalance) - paidBy(wallet.creditBalance - elsewhere))
}

/** What `units` more would take from the wallet, after any allowance that `claims` leave. */
export function creditsFor(
  limits: Limits,
  productRef: string,
  claims: Claim[],
  units: number,
): number {
  const wallet = walletOf(limits)
  if (!wallet) return 0
  const here = claims.filter((claim) => claim.productRef === productRef)
  const allowance = limits.remaining - Math.floor(wallet.creditBalance / wallet.creditsPerUnit)
  const included = Math.max(0, allowance - sum(here, 'units'))
  return Math.max(0, units - included) * wallet.creditsPerUnit
}

export function sum(claims: Claim[], field: 'units' | 'credits'): number {
  return claims.reduce((total, claim) => total + claim[field], 0)
}

/** Every customer's claims. A customer with no call under way takes no memory. */
export class Claims {
  readonly #accounts = new Map<string, { open: Set<Claim>; checks: Set<Set<Claim>> }>()

  /**
   * Runs a check, and gives `decide` every claim that its answer might not include: those still
   * open, and those recorded while the check was on its way. `decide` is synchronous, so nothing
   * can change between its verdict and the claim that it adds.
   */
  async during<Answer, Verdict>(
    customerRef: string,
    check: () => Promise<Answer>,
    decide: (answer: Answer, claims: Claim[]) => Verdict,
  ): Promise<Verdict> {
    const account = this.#account(customerRef)
    const recordedMeanwhile = new Set<Claim>()
    account.checks.add(recordedMeanwhile)
    try {
      const answer = await check()
      return decide(answer, [...account.open, ...recordedMeanwhile])
    } finally {
      account.checks.delete(recordedMeanwhile)
      this.#forgetIfIdle(customerRef)
    }
  }

  add(customerRef: string, claim: Claim): void {
    this.#account(customerRef).open.add(claim)
  }

  end(customerRef: string, claim: Claim): void {
    const account = this.#accounts.get(customerRef)
    if (!account?.open.delete(claim)) return
    if (claim.recording) {
      for (const recordedMeanwhile of account.checks) recordedMeanwhile.add(claim)
    }
    this.#forgetIfIdle(customerRef)
  }

  #account(customerRef: string) {
    const account = this.#accounts.get(customerRef) ?? { open: new Set(), checks: new Set() }
    this.#accounts.set(customerRef, account)
    return account
  }

  #forgetIfIdle(customerRef: string): void {
    const account = this.#accounts.get(customerRef)
    if (account?.open.size === 0 && account.checks.size === 0) this.#accounts.delete(customerRef)
  }
}
