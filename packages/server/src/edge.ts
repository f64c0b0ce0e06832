import type { WebhookEvent } from '@solvapay/core'
import { type VerifyWebhookInput, verifyWebhook as verifyNow } from './webhooks/verify.js'

// The whole package runs on Web APIs alone. This entry differs in one signature.
export * from './index.js'

/** As the main entry's, but it gives a promise, which programs for edge runtimes expect. */
export async function verifyWebhook(input: VerifyWebhookInput): Promise<WebhookEvent> {
  return verifyNow(input)
}
