import { type LicenseRefusal, readLicenseKey } from '@solvapay/core'
import { isWithin } from '@solvapay/core/client'
import { isKeyRefusal } from './api.js'
import type { Config } from './options.js'
import type { InvalidLicense, Refusal, ValidationResult } from './results.js'
import { requestValidation } from './validation.js'

export interface Validation {
  result: ValidationResult
  /** `outage`: the platform gave no verdict, so the result is one in its grace, or `network_error`. */
  source: 'new' | 'cache' | 'outage'
}

const UNREACHABLE: InvalidLicense = Object.freeze({ valid: false, reason: 'network_error' })

/** One license key, and all that the platform has said of it. Another key starts from nothing. */
export class License {
  /** As it was given. */
  readonly pasted: string | undefined
  /** In its one spelling. Undefined if there is none, or if it cannot be a key. */
  readonly key: string | undefined
  readonly #config: Config
  #verdict: { result: ValidationResult; at: number } | undefined
  #outageAt: number | undefined
  #request: Promise<Validation> | undefined
  #spent: { refusal: Refusal; at: number } | undefined

  constructor(config: Config, pasted: string | undefined) {
    this.#config = config
    this.pasted = pasted
    this.key = readLicenseKey(pasted ?? '')
  }

  /** What is known without asking. Undefined before the first validation of a well-formed key. */
  get latest(): ValidationResult | undefined {
    if (this.key === undefined) return this.unusable
    return this.#outageAt === undefined ? this.#verdict?.result : this.#duringOutage()
  }

  /** Whether the last validation got no verdict. */
  get isInOutage(): boolean {
    return this.#outageAt !== undefined
  }

  /** Why there is no `key`. */
  get unusable(): InvalidLicense {
    return { valid: false, reason: this.pasted?.trim() ? 'invalid_key_format' : 'no_license_key' }
  }

  /** The refusal of the last call, if the plan had nothing left for it. */
  get spent(): { refusal: Refusal; at: number } | undefined {
    return this.#spent
  }

  /** Never rejects. Validations that overlap share one request. */
  async validate({ fresh = false } = {}): Promise<Validation> {
    const { onValidate } = this.#config.hooks
    if (this.key === undefined) {
      onValidate(this.unusable, false)
      return { result: this.unusable, source: 'new' }
    }
    const known = (fresh ? undefined : this.#cached()) ?? this.#request
    const validation = await (known ?? this.#ask(this.key))
    const isByGrace = validation.source === 'outage' && validation.result.valid
    onValidate(validation.result, known !== undefined || isByGrace)
    return validation
  }

  /** Takes in the outcome of another request, so that neither the cache nor the grace hides a refusal. */
  learn(refusal: Refusal | undefined): void {
    if (!refusal) this.#spent = undefined
    else if (isKeyRefusal(refusal.reason)) this.#refuse(refusal.reason)
    else if (refusal.reason === 'tool_not_allowed') this.#forgetPlan()
    else if (refusal.reason !== 'rate_limited') this.#spent = { refusal, at: Date.now() }
  }

  #cached(): Validation | undefined {
    const { cacheMs, errorCacheMs } = this.#config
    if (this.#verdict) {
      const { result, at } = this.#verdict
      if (isWithin(result.valid ? cacheMs : errorCacheMs, at)) return { result, source: 'cache' }
    }
    if (this.#outageAt === undefined || !isWithin(errorCacheMs, this.#outageAt)) return undefined
    return { result: this.#duringOutage(), source: 'outage' }
  }

  #ask(key: string): Promise<Validation> {
    this.#request = this.#revalidate(key).finally(() => {
      this.#request = undefined
    })
    return this.#request
  }

  async #revalidate(key: string): Promise<Validation> {
    const before = this.#verdict
    try {
      const result = await requestValidation(this.#config, key)
      // A refusal that arrived meanwhile may be newer than this answer.
      const isOutdated = this.#verdict !== before && this.#verdict?.result.valid === false
      if (!isOutdated) this.#verdict = { result, at: Date.now() }
      this.#outageAt = undefined
      return { result: this.#verdict?.result ?? result, source: 'new' }
    } catch (error) {
      this.#config.hooks.onError('validate', error)
      this.#outageAt = Date.now()
      return { result: this.#duringOutage(), source: 'outage' }
    }
  }

  #duringOutage(): ValidationResult {
    if (!this.#verdict?.result.valid) return UNREACHABLE
    const { cacheMs, graceMs } = this.#config
    const { result, at } = this.#verdict
    return isWithin(Math.max(cacheMs, graceMs), at) ? result : UNREACHABLE
  }

  #refuse(reason: LicenseRefusal): void {
    const { tier, pricingUrl } = this.#verdict?.result ?? {}
    const result = Object.freeze({ valid: false, reason, tier, pricingUrl } as const)
    this.#verdict = { result, at: Date.now() }
    this.#outageAt = undefined
  }

  /** The plan may have changed. It is kept for its name and link, but is too old to open anything. */
  #forgetPlan(): void {
    if (this.#verdict) this.#verdict = { ...this.#verdict, at: Number.NEGATIVE_INFINITY }
  }
}
