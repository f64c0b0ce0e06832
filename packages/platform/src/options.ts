import { MAX_HOLD_OPERATIONS } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { LevelWithSilent, Logger } from 'pino'
import type { CatalogDocument } from './catalog/file/index.js'
import { SetupError } from './errors.js'
import type { Mail } from './mail/mailer.js'
import type { ResolveHost } from './outbound/address-guard.js'
import type { StripeSettings } from './payments/stripe/settings.js'
import { type Clock, HOUR } from './time.js'

/** What `startPlatform` takes. */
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
  /** Replaces the machine's clock, for tests. */
  clock?: Clock | undefined
  /** A live platform takes card payments through this account. */
  stripe?: StripeSettings | undefined
  /** In a sandbox: where to send every event, signed with `platform.webhookSecret`. */
  webhookUrl?: string | undefined
  /** Host names, addresses and CIDR ranges that webhooks may reach although they are not public. */
  allowedHosts?: string[] | undefined
  /** A live platform sends its mail through this `smtp://` or `smtps://` server. */
  smtpUrl?: string | undefined
  /** The sender of that mail. The default is the merchant's `supportEmail`. */
  mailFrom?: string | undefined
  /** In a sandbox: is given each message that reaches the mailbox. */
  onMail?: ((mail: Mail) => void) | undefined
  /** The addresses and CIDR ranges of your own proxies, whose `X-Forwarded-For` is believed. */
  trustedProxies?: string[] | undefined
  /** A bearer token that opens `/metrics` and nothing else. Without one, that takes a secret key. */
  metricsToken?: string | undefined
  /** How long `close` serves on with `/readyz` false, for a load balancer to notice. The default is 0. */
  drainMs?: number | undefined
  /** How many operations may wait for the database before requests get 503. The default is 10,000. */
  maxQueued?: number | undefined
  /** How often one project key may be used on the license routes. The default is 60,000. */
  projectRequestsPerMinute?: number | undefined
  /** How long a refresh token goes on working after it was replaced. The default is 60 seconds. */
  refreshReuseMs?: number | undefined
  /** False hides from the OAuth metadata that redirects carry `iss`, for clients that then fail. */
  advertiseIss?: boolean | undefined
  /** Replaces DNS for the hosts that the platform calls. */
  resolveHost?: ResolveHost | undefined
}

const KNOWN: Record<keyof PlatformOptions, true> = {
  database: true,
  catalog: true,
  sandbox: true,
  port: true,
  host: true,
  publicUrl: true,
  log: true,
  clock: true,
  stripe: true,
  webhookUrl: true,
  allowedHosts: true,
  smtpUrl: true,
  mailFrom: true,
  onMail: true,
  trustedProxies: true,
  metricsToken: true,
  drainMs: true,
  maxQueued: true,
  projectRequestsPerMinute: true,
  refreshReuseMs: true,
  advertiseIss: true,
  resolveHost: true,
}

/** Throws on options that are unknown, that cannot work, or that contradict one another. */
export function checkOptions(options: PlatformOptions): void {
  const {
    sandbox,
    database,
    publicUrl,
    stripe,
    webhookUrl,
    smtpUrl,
    mailFrom,
    onMail,
    metricsToken,
    drainMs = 0,
    refreshReuseMs = 0,
    projectRequestsPerMinute = 1,
    maxQueued = MAX_HOLD_OPERATIONS,
  } = options
  const unknown = Object.keys(options).filter((name) => !Object.hasOwn(KNOWN, name))
  const rules: [broken: unknown, message: string][] = [
    [unknown.length > 0, `startPlatform has no option ${unknown.join(' or ')}.`],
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
    [sandbox && smtpUrl, 'A sandbox keeps its mail in a mailbox, and takes no SMTP server.'],
    [!sandbox && onMail, 'onMail is for a sandbox. Give a live platform smtpUrl.'],
    [
      smtpUrl && !(/^smtps?:\/\/[^/]/.test(smtpUrl) && URL.canParse(smtpUrl)),
      'The SMTP URL must look like smtps://user:password@mail.example.com.',
    ],
    [
      !(Number.isInteger(projectRequestsPerMinute) && projectRequestsPerMinute > 0),
      'projectRequestsPerMinute must be a whole number above 0.',
    ],
    [
      !(Number.isInteger(maxQueued) && maxQueued >= MAX_HOLD_OPERATIONS),
      `maxQueued must be a whole number, and at least ${MAX_HOLD_OPERATIONS}: one request may bring that many.`,
    ],
    [mailFrom && !smtpUrl, 'mailFrom needs smtpUrl.'],
    [
      metricsToken !== undefined && !/^[!-~]{16,}$/.test(metricsToken),
      'The metrics token must be at least 16 ASCII characters, with no spaces.',
    ],
    [!(drainMs >= 0 && drainMs <= HOUR), 'drainMs must be from 0 to an hour, in milliseconds.'],
    [
      !(refreshReuseMs >= 0 && refreshReuseMs <= HOUR),
      'refreshReuseMs must be from 0 to an hour, in milliseconds.',
    ],
  ]
  const problems = rules.filter(([broken]) => broken).map(([, message]) => message)
  if (problems.length > 0) throw new SetupError('invalid_option', problems.join('\n'))
}

function isOrigin(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined
  return url !== undefined && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`
}
