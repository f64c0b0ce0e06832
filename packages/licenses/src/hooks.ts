import type { ActivationResult, ValidationResult } from './results.js'

/** What was being done when a fault came. Freeing a slot counts as `activate`, and a guarded call's hold as `usage`. */
export type VendOperation = 'validate' | 'activate' | 'usage'

/** What a guard tells your program. A hook is never awaited, and one that throws or rejects changes nothing. */
export interface VendHooks {
  /** `fromCache` is false if this validation made a request, or needed none to refuse the key. */
  onValidate(result: ValidationResult, fromCache: boolean): unknown
  onActivate(result: ActivationResult): unknown
  /** After each `recordUsage`, and each guarded call that is to be counted. */
  onUsage(toolName: string, success: boolean): unknown
  /** A fault, such as an outage. A refusal is a result, and does not come here. */
  onError(operation: VendOperation, error: Error): unknown
}

export function resolveHooks({ onValidate, onActivate, onUsage, onError }: Partial<VendHooks>) {
  const report = harmless(onError)
  return {
    onValidate: harmless(onValidate),
    onActivate: harmless(onActivate),
    onUsage: harmless(onUsage),
    onError(operation: VendOperation, thrown: unknown): void {
      report(operation, thrown instanceof Error ? thrown : new Error(String(thrown)))
    },
  }
}

export type Hooks = ReturnType<typeof resolveHooks>

function harmless<Args extends unknown[]>(hook: ((...args: Args) => unknown) | undefined) {
  const call = async (args: Args) => hook?.(...args)
  return (...args: Args): void => {
    call(args).catch(() => {})
  }
}
