import { readEnv } from '@solvapay/core/client'
import { refusalOf } from './access.js'
import { activate, deactivate } from './activations.js'
import { Calls, type HeldCall, type LicenseHoldOptions, type RefusedCall } from './calls.js'
import { Deliveries } from './deliveries.js'
import { License } from './license.js'
import { explain } from './messages.js'
import { resolveConfig, type VendAuthOptions } from './options.js'
import type { ActivationResult, DeactivationResult, Tier, ValidationResult } from './results.js'
import { type UsageOptions, usageRecord } from './usage.js'

/** One customer's license, and the checks that are made with it. */
export interface VendGuard {
  /** Setting it forgets all that was known of the last key. Calls that have begun keep theirs. */
  licenseKey: string | undefined
  /** The tier of the latest validation. It is `free` before the first, and for a key that is not valid. */
  readonly tier: Tier
  /** Cached, and never rejects. */
  validate(): Promise<ValidationResult>
  /** Whether the license opens a tool. It does not look at the request limit. */
  canAccess(toolName: string): Promise<boolean>
  /** Why `canAccess` said no, with the link to buy. */
  upgradeMessage(toolName: string): string
  /** Whether it was recorded at once. It never rejects, and is retried after an outage. */
  recordUsage(toolName: string, options?: UsageOptions): Promise<boolean>
  /** Checks a call and reserves a request for it. `createToolGuard` is built on this. */
  hold(toolName: string, options?: LicenseHoldOptions): Promise<HeldCall | RefusedCall>
  /** Takes one of the key's slots, or the one that this name already has on this machine. */
  activate(instanceName: string, instanceId?: string): Promise<ActivationResult>
  /** Frees the slot that this name has on this machine. */
  deactivate(instanceName: string): Promise<DeactivationResult>
  /** Waits until all usage is recorded, retries included. With `timeoutMs`, it rejects after that long. */
  flush(options?: { timeoutMs?: number | undefined }): Promise<void>
}

/** A guard for one customer's license key. It sends nothing until it is used, and bad options throw. */
export function vendAuth(options: VendAuthOptions): VendGuard {
  const config = resolveConfig(options)
  const { gates, hooks } = config
  const deliveries = new Deliveries(config)
  const calls = new Calls(config, deliveries)
  let license = new License(config, options.licenseKey ?? readEnv('VEND_LICENSE_KEY'))

  const validate = async () => (await license.validate()).result

  return {
    get licenseKey() {
      return license.pasted
    },
    set licenseKey(pasted) {
      license = new License(config, pasted)
    },
    get tier() {
      const { latest } = license
      return latest?.valid ? latest.tier : 'free'
    },
    validate,
    canAccess: async (tool) => refusalOf(gates, await validate(), tool) === undefined,
    upgradeMessage(tool) {
      const { latest } = license
      return explain(config, latest, tool, { reason: latest?.reason ?? 'tool_not_allowed' })
    },
    async recordUsage(tool, usage) {
      const isRecorded =
        license.key !== undefined &&
        (await deliveries.send(usageRecord(config, license, tool, usage)))
      hooks.onUsage(tool, isRecorded)
      return isRecorded
    },
    hold: (tool, { offlineGrace } = {}) => calls.hold({ license, tool, offlineGrace }),
    async activate(instanceName, instanceId = crypto.randomUUID()) {
      const result = await activate(config, license, instanceName, instanceId)
      hooks.onActivate({ ...result })
      return result
    },
    deactivate: (instanceName) => deactivate(config, license, instanceName),
    flush: ({ timeoutMs } = {}) => deliveries.flush(timeoutMs),
  }
}
