import { type Answer, invalidAnswer, isKeyRefusal, numberOrNull, post } from './api.js'
import type { Config } from './options.js'
import type { ValidationResult } from './results.js'

const PATH = '/keys/validate'

/** The platform's verdict on a key. Throws if it gives none. */
export async function requestValidation(config: Config, key: string): Promise<ValidationResult> {
  // Frozen, because the one result is cached, and handed to callers and hooks.
  return Object.freeze(readValidation(await post(config, PATH, { key })))
}

function readValidation(answer: Answer): ValidationResult {
  const tier = textOf(answer.tier)
  const pricingUrl = textOf(answer.pricingUrl)
  if (answer.valid === true && tier !== undefined) {
    return {
      valid: true,
      tier,
      tierName: textOf(answer.tierName) ?? tier,
      toolGates: readToolGates(answer.toolGates),
      requestLimit: numberOrNull(answer.requestLimit),
      requestsRemaining: numberOrNull(answer.requestsRemaining),
      activationsRemaining: numberOrNull(answer.activationsRemaining),
      pricingUrl,
    }
  }
  const reason = answer.reason ?? answer.error
  if (isKeyRefusal(reason)) return { valid: false, reason, tier, pricingUrl }
  // A refusal for a reason that we do not know is still a refusal, and must get no grace.
  if (answer.valid === false) return { valid: false, reason: 'key_inactive', tier, pricingUrl }
  throw invalidAnswer(PATH)
}

function readToolGates(gates: unknown): Readonly<Record<string, boolean>> {
  const entries = Object.entries(Object(gates)).map(([tool, isOpen]) => [tool, isOpen === true])
  return Object.freeze(Object.fromEntries(entries))
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}
