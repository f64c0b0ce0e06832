import * as wire from '@solvapay/core/wire'
import type { LevelWithSilent, Logger } from 'pino'
import type { CatalogDocument } from './catalog/file/index.js'
import { SetupError } from './errors.js'
import type { ResolveHost } from './outbound/address-guard.js'
import type { StripeSettings } from './payments/stripe/settings.js'
import type { Clock } from './time.js'

export interface PlatformOptions {
  /** The path of a SQLite file, which is made if it is missing, or a `postgres://` URL. */
  database: string
  /** The path of a catalog file, or the same content as an object. Without one, the catalog stays as it is. */
  catalog?: string | CatalogDocument | undefined
  /** True for play money and the `/v1/sandbox` routes. The default is a live platform. */
  sandbox?: boolean | undefined
  /** The default, 0, takes any free port. */
  port?: number | undefined
  /** The default is 127.0.0.1. */
  host?: string | undefined
  /** The origin at which customers reach the platform, if it is not the address it listens on. */
  publicUrl?: string | undefined
  /** A pino logger, or the level at which to log to stderr. The default is `warn`. */
  log?: Logger | LevelWithSilent | undefined
  clock?: Clock | undefined
  /** A live platform takes card payments through this account. */
  stripe?: StripeSettings | undefined
  /** In a sandbox: where to send every event, signed with `platform.webhookSecret`. */
  webhookUrl?: string | undefined
  /** Host names, addresses and CIDR ranges that webhooks may reach although they are not public. */
  allowedHosts?: string[] | undefined
  /** Replaces DNS for the hosts of webhook endpoints. */
  resolveHost?: ResolveHost | undefined
}

/** Throws on options that cannot work, or that contradict one another. */
export function checkOptions({
  sandbox,
  database,
  publicUrl,
  stripe,
  webhookUrl,
}: PlatformOptions): void {
  const rules: [broken: unknown, message: string][] = [
    [!sandbox && database === ':memory:', 'A live platform cannot keep its books in memory.'],
    [
      publicUrl && !isOrigin(publicUrl),
      'The public URL must be an origin with no path, such as https://pay.example.com.',
    ],
    [sandbox && stripe, 'A sandbox has a processor of its own, and takes no Stripe account.'],
    [
      stripe && !(stripe.secretKey && stripe.publishableKey && stripe.webhookSecret),
      'stripe needs secretKey, publishableKey and webhookSecret.',
    ],
    [
      !sandbox && webhookUrl,
      "webhookUrl is for a sandbox. Add a live platform's endpoints through the API.",
    ],
    [
      webhookUrl && !wire.webUrl.safeParse(webhookUrl).success,
      'The webhook URL must be an http or https URL.',
    ],
  ]
  const problems = rules.filter(([broken]) => broken).map(([, message]) => message)
  if (problems.length > 0) throw new SetupError('invalid_option', problems.join('\n'))
}

function isOrigin(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined
  return url !== undefined && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`
}
