import { literal } from '@solvapay/mcp-core/internal'
import { rankOf } from './access.js'
import type { Config } from './options.js'
import type { Refusal, ValidationResult } from './results.js'

const WHERE_THE_KEY_GOES = "VEND_LICENSE_KEY in this server's MCP configuration"

/** Tells a model, or a person, why a tool did not run and the one step that mends it. */
export function explain(
  config: Config,
  license: ValidationResult | undefined,
  tool: string,
  refusal: Refusal,
): string {
  const link = license?.pricingUrl ?? defaultLink(config)
  const needed = config.gates.get(tool) ?? 'free'
  const subject = `The tool "${literal(tool)}"`
  const needsTier = `${subject} needs the ${needed} tier or higher.`
  const needs = needed === 'free' ? `${subject} did not run.` : needsTier
  const plan = license?.valid ? `the ${literal(license.tierName)} plan` : 'this plan'

  // A link is followed by a space or by nothing, so that no client takes punctuation into it.
  switch (refusal.reason) {
    case 'no_license_key':
      return `${needs} No license key is set. Get one at ${link} and set it as ${WHERE_THE_KEY_GOES}.`
    case 'invalid_key_format':
      return `${needs} The license key is not of the form VEND-XXXX-XXXX-XXXX-XXXX. Check ${WHERE_THE_KEY_GOES}, or get a key at ${link}`
    case 'key_not_found':
      return `${needs} The license key is not one of this product's. Check ${WHERE_THE_KEY_GOES}, or get a key at ${link}`
    case 'key_inactive':
      return `${needs} The license key is inactive, as it is after a failed payment. Renew the plan at ${link}`
    case 'key_expired':
      return `${needs} The license key's plan has ended. Renew it at ${link}`
    case 'key_revoked':
      return `${needs} The license key has been revoked. Get a new one at ${link}`
    case 'tool_not_allowed':
      if (!license?.valid) return `${needs} See the plans at ${link}`
      return rankOf(license.tier) < rankOf(needed)
        ? `${needsTier} This license is on ${plan}. Upgrade at ${link}`
        : `${subject} is not part of ${plan}. See the plans at ${link}`
    case 'request_limit_exceeded': {
      const limit = refusal.limit === null ? '' : ` of ${refusal.limit}`
      return `${subject} did not run, because ${plan} has reached its request limit${limit}. Upgrade at ${link}`
    }
    case 'insufficient_credits':
      return `${subject} did not run, because the balance does not cover it. Add credit at ${link}`
    case 'spend_cap':
      return `${subject} did not run, because it would pass the license owner's own spend cap. They can raise it in their account, starting from ${link}`
    // Paying mends none of these, so they have no link.
    case 'rate_limited': {
      const wait = refusal.retryAfter === undefined ? 'shortly' : `in ${refusal.retryAfter} s`
      return `${subject} did not run, because there have been too many requests. Try again ${wait}.`
    }
    case 'network_error':
      return `${subject} did not run, because the license server could not be reached. Try again shortly.`
    case 'invalid_api_key':
      return `${subject} did not run, because the license server does not know this program's project key. Tell its author.`
  }
}

function defaultLink({ apiUrl, apiKey }: Config): string {
  return `${apiUrl}/pricing?project=${encodeURIComponent(apiKey)}`
}
