import { SolvaPayError } from '@solvapay/core'
import { retryBriefly } from '@solvapay/core/client'

/** No attempt is begun after this long, since an agent is waiting. */
const RETRY_FOR_MS = 5000

/** Makes a call that is safe to repeat, and repeats it past a dropped connection. */
export function retried<Answer>(attempt: () => Promise<Answer>): Promise<Answer> {
  const endsAt = Date.now() + RETRY_FOR_MS
  return retryBriefly(attempt, { expired: false, remainingMs: () => endsAt - Date.now() })
}

/** Makes a write, which takes effect once however often it has to be sent. */
export function once<Input extends object, Answer>(
  write: (input: Input) => Promise<Answer>,
  input: NoInfer<Input>,
): Promise<Answer> {
  const keyed = { ...input, idempotencyKey: crypto.randomUUID() }
  return retried(() => write(keyed))
}

/** What may be logged of a failed call. Not its message, which can quote what a customer wrote. */
export function faultFields(error: unknown): Record<string, unknown> {
  if (!(error instanceof SolvaPayError)) return { code: 'unexpected_error' }
  return { code: error.code, status: error.status, platformRequestId: error.requestId }
}
