export {
  LICENSE_TIERS,
  type LicenseTier,
  SolvaPayError,
  VEND_EVENT_TYPES,
  type VendEvent,
  type VendEventData,
  type VendEventType,
} from '@solvapay/core'
export type { HeldCall, LicenseHoldOptions, RefusedCall } from './calls.js'
export { type VendGuard, vendAuth } from './guard.js'
export type { VendHooks, VendOperation } from './hooks.js'
export type { VendAuthOptions } from './options.js'
export type {
  ActivationFailure,
  ActivationResult,
  CallRefusalReason,
  DeactivationResult,
  InvalidLicense,
  Tier,
  ValidationFailure,
  ValidationResult,
  ValidLicense,
} from './results.js'
export {
  createToolGuard,
  type ToolGuard,
  type ToolGuardOptions,
  type ToolRefusal,
} from './tool-guard.js'
export type { UsageOptions } from './usage.js'
export { verifyVendWebhook } from './webhooks.js'
