import { SolvaPayError } from '../errors.js'

const MARK = /^(sk_sandbox|sk_live|vend|svc)_self_/

/** A vendor's service, and the settings that point the SDK away from it. */
export interface Vendor {
  domain: string
  variable: string
  option: string
}

/** Whether our own platform issued a key or a secret. */
export function isSelfIssued(credential: string): boolean {
  return MARK.test(credential.trim())
}

/** Keeps what our own platform issued from going to a vendor because a URL was left unset. */
export function assertMaySend(url: string, credentials: readonly string[], vendor: Vendor): void {
  const { hostname } = new URL(url)
  const isVendors = `.${hostname.replace(/\.$/, '')}`.endsWith(`.${vendor.domain}`)
  if (!isVendors || !credentials.some(isSelfIssued)) return
  throw new SolvaPayError(
    `This key or secret belongs to your own platform, and will not be sent to ${hostname}. ` +
      `Set ${vendor.variable}, or ${vendor.option}, to your platform's URL.`,
    { code: 'missing_api_base_url' },
  )
}
