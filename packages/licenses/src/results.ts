import type { LicenseRefusal, LicenseTier } from '@solvapay/core'

/** A license's tier. A plan may name a tier of its own, which ranks as `free`. */
export type Tier = LicenseTier | (string & {})

/** Why a key is not valid. `network_error` covers every answer that is no verdict on the key, 429 and 5xx included. */
export type ValidationFailure = LicenseRefusal | 'network_error'

/** Lets a program read the other outcome's fields without narrowing first. */
type Without<Field extends string> = { readonly [Name in Field]?: undefined }

interface Plan {
  readonly tier: Tier
  /** The plan's name. */
  readonly tierName: string
  readonly toolGates: Readonly<Record<string, boolean>>
  /** Each is null if there is no limit. */
  readonly requestLimit: number | null
  readonly requestsRemaining: number | null
  readonly activationsRemaining: number | null
}

/** A good key, and what its plan allows. */
export interface ValidLicense extends Plan, Without<'reason'> {
  readonly valid: true
  readonly pricingUrl?: string | undefined
}

/** A key that opens nothing, and why. */
export interface InvalidLicense extends Without<Exclude<keyof Plan, 'tier'>> {
  readonly valid: false
  readonly reason: ValidationFailure
  /** The tier that a lapsed key had. */
  readonly tier?: Tier | undefined
  readonly pricingUrl?: string | undefined
}

/** The verdict on a license key. Narrow it on `valid`. */
export type ValidationResult = ValidLicense | InvalidLicense

/** Why a slot was not taken. */
export type ActivationFailure = ValidationFailure | 'activation_limit_reached'

/** Whether a slot was taken. `success` repeats `activated`, and both ids are the activation's. */
export type ActivationResult =
  | ({
      activated: true
      success: true
      instanceId: string
      activationId: string
    } & Without<'reason'>)
  | ({ activated: false; success: false; reason: ActivationFailure } & Without<
      'instanceId' | 'activationId'
    >)

/** Whether a slot was freed. */
export type DeactivationResult =
  | { deactivated: true; reason?: undefined }
  | { deactivated: false; reason: ValidationFailure | 'activation_not_found' }

/** Why a tool may not run. */
export type Refusal =
  | { reason: ValidationFailure | 'tool_not_allowed' | 'insufficient_credits' | 'spend_cap' }
  | { reason: 'request_limit_exceeded'; limit: number | null }
  | { reason: 'rate_limited'; retryAfter: number | undefined }

/** Why a guarded call may not run. */
export type CallRefusalReason = Refusal['reason']
