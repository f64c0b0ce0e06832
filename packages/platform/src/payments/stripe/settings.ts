/** The Stripe account through which a live platform takes cards. */
export interface StripeSettings {
  /** `sk_live_…`, or a restricted `rk_live_…`. A test key makes a platform for rehearsal. */
  secretKey: string
  publishableKey: string
  /** The signing secret of the endpoint `/v1/stripe/webhook`. */
  webhookSecret: string
  /** Replaces Stripe's own address, for a proxy or a fake. */
  apiUrl?: string | undefined
}

export function stripeMode({ secretKey }: Pick<StripeSettings, 'secretKey'>): 'live' | 'test' {
  return /^[a-z]+_live_/.test(secretKey) ? 'live' : 'test'
}
