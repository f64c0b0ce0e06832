import { invalidOption } from '@solvapay/core'

/** The origins that a host should let a widget reach. */
export interface WidgetCsp {
  /** Scripts, styles, images and fonts. */
  resourceDomains: readonly string[]
  /** `fetch` and sockets. */
  connectDomains: readonly string[]
  frameDomains: readonly string[]
}

/** What Stripe's card form needs, for a merchant's widget that shows one. Ours loads none of it. */
export const SOLVAPAY_DEFAULT_CSP: Readonly<WidgetCsp> = Object.freeze({
  resourceDomains: secure('js.stripe.com', '*.stripe.com', 'b.stripecdn.com'),
  connectDomains: secure(
    'api.stripe.com',
    'm.stripe.com',
    'r.stripe.com',
    'q.stripe.com',
    'errors.stripe.com',
  ),
  frameDomains: secure('js.stripe.com', 'hooks.stripe.com'),
})

/** The baseline with more origins. That of `apiBaseUrl` may be loaded from and connected to. */
export function mergeCsp(overrides: Partial<WidgetCsp> = {}, apiBaseUrl?: string): WidgetCsp {
  const api = apiBaseUrl === undefined ? [] : [webOrigin('apiBaseUrl', apiBaseUrl)]
  const merged = (key: keyof WidgetCsp, more: string[] = []) => {
    const given = overrides[key] ?? []
    if (!Array.isArray(given)) throw invalidOption(`csp.${key} must be a list of origins.`)
    return [...new Set([...SOLVAPAY_DEFAULT_CSP[key], ...given, ...more])]
  }
  return {
    resourceDomains: merged('resourceDomains', api),
    connectDomains: merged('connectDomains', api),
    frameDomains: merged('frameDomains'),
  }
}

export function webOrigin(option: string, address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url.origin
  throw invalidOption(`${option} must be an http or https URL.`)
}

function secure(...hosts: string[]): readonly string[] {
  return Object.freeze(hosts.map((host) => `https://${host}`))
}
