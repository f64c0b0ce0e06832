import { invalidOption } from '@solvapay/core'
import { invalidAnswer, isKeyRefusal, post } from './api.js'
import type { License } from './license.js'
import { machineIdOf } from './machine.js'
import type { Config } from './options.js'
import type { ActivationFailure, ActivationResult, DeactivationResult } from './results.js'

export async function activate(
  config: Config,
  license: License,
  instanceName: string,
  instanceId: string,
): Promise<ActivationResult> {
  if (license.key === undefined) return notActivated(license.unusable.reason)
  const slot = slotOf(config, license.key, instanceName)
  assertName('instanceId', instanceId)
  const path = '/keys/activate'
  try {
    const answer = await post(config, path, { ...slot, instance_id: instanceId })
    const id = answer.instanceId
    if (answer.activated === true && typeof id === 'string') {
      return { activated: true, success: true, instanceId: id, activationId: id }
    }
    const reason = answer.reason ?? answer.error
    if (isKeyRefusal(reason)) {
      license.learn({ reason })
      return notActivated(reason)
    }
    if (answer.activated === false) return notActivated('activation_limit_reached')
    throw invalidAnswer(path)
  } catch (error) {
    config.hooks.onError('activate', error)
    return notActivated('network_error')
  }
}

export async function deactivate(
  config: Config,
  license: License,
  instanceName: string,
): Promise<DeactivationResult> {
  if (license.key === undefined) return { deactivated: false, reason: license.unusable.reason }
  const slot = slotOf(config, license.key, instanceName)
  const path = '/keys/deactivate'
  try {
    const answer = await post(config, path, slot)
    if (answer.deactivated === true) return { deactivated: true }
    const reason = answer.reason ?? answer.error
    if (isKeyRefusal(reason) || reason === 'activation_not_found') {
      return { deactivated: false, reason }
    }
    throw invalidAnswer(path)
  } catch (error) {
    config.hooks.onError('activate', error)
    return { deactivated: false, reason: 'network_error' }
  }
}

function slotOf(config: Config, key: string, instanceName: string) {
  assertName('instanceName', instanceName)
  return { key, instance_name: instanceName, machine_id: machineIdOf(config) }
}

/** Checked here, or the platform's 400 would pass for an outage. */
function assertName(argument: string, value: unknown): void {
  if (typeof value === 'string' && value.length >= 1 && value.length <= 256) return
  throw invalidOption(`${argument} must be text of 1 to 256 characters.`)
}

function notActivated(reason: ActivationFailure): ActivationResult {
  return { activated: false, success: false, reason }
}
