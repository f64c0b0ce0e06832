import { isSecureUrl, SolvaPayError } from '@solvapay/core'
import type { PlatformOptions } from '@solvapay/platform'

type Variables = Record<string, string | undefined>
type LiveSettings = Pick<
  PlatformOptions,
  | 'database'
  | 'catalog'
  | 'publicUrl'
  | 'stripe'
  | 'allowedHosts'
  | 'trustedProxies'
  | 'smtpUrl'
  | 'mailFrom'
  | 'metricsToken'
>

/** A live platform's settings. Throws one error that names every one that is missing or unsafe, and no value. */
export function readLiveSettings(
  { database, catalog }: { database: string | undefined; catalog: string | undefined },
  variables: Variables,
): LiveSettings {
  const problems: string[] = []
  const optional = (name: string) => variables[name]?.trim() || undefined

  function required(name: string, meaning: string, isValid: (value: string) => boolean): string {
    const value = optional(name)
    if (value === undefined) problems.push(`${name} is not set. It must be ${meaning}.`)
    else if (!isValid(value)) problems.push(`${name} must be ${meaning}.`)
    return value ?? ''
  }

  if (!database || database === ':memory:') {
    problems.push(
      'SOLVAPAY_DATABASE (or --db) must be the path of a SQLite file, or a postgres:// URL.',
    )
  }
  if (!catalog) problems.push('There is no solvapay.yaml here. Name the catalog with --config.')
  const publicUrl = required(
    'SOLVAPAY_PUBLIC_URL',
    'the https origin at which customers reach this platform, such as https://pay.example.com',
    isSafeOrigin,
  )
  const stripe = {
    secretKey: required('STRIPE_SECRET_KEY', "Stripe's sk_… or rk_… key", (key) =>
      /^[sr]k_(live|test)_\w+$/.test(key),
    ),
    publishableKey: required('STRIPE_PUBLISHABLE_KEY', "Stripe's pk_… key", (key) =>
      /^pk_(live|test)_\w+$/.test(key),
    ),
    webhookSecret: required(
      'STRIPE_WEBHOOK_SECRET',
      "the whsec_… secret of Stripe's endpoint for /v1/stripe/webhook",
      (secret) => /^whsec_\S+$/.test(secret),
    ),
    apiUrl: optional('STRIPE_API_URL'),
  }

  const [secretMode, publishableMode] = [stripe.secretKey, stripe.publishableKey].map(
    (key) => /^.k_(live|test)_/.exec(key)?.[1],
  )
  if (secretMode && publishableMode && secretMode !== publishableMode) {
    problems.push(
      `STRIPE_SECRET_KEY is a ${secretMode} key, but STRIPE_PUBLISHABLE_KEY is a ${publishableMode} one.`,
    )
  }
  if (stripe.apiUrl && !isSafeOrigin(stripe.apiUrl)) {
    problems.push("STRIPE_API_URL must be an https origin, since Stripe's key is sent to it.")
  }
  const smtpUrl = optional('SMTP_URL')
  if (smtpUrl && !(/^smtps?:\/\/[^/]/.test(smtpUrl) && URL.canParse(smtpUrl))) {
    problems.push('SMTP_URL must look like smtps://user:password@mail.example.com.')
  }
  const mailFrom = optional('SOLVAPAY_MAIL_FROM')
  if (mailFrom && !smtpUrl) problems.push('SOLVAPAY_MAIL_FROM is set, but SMTP_URL is not.')
  if (variables.NODE_TLS_REJECT_UNAUTHORIZED === '0') {
    problems.push(
      'NODE_TLS_REJECT_UNAUTHORIZED=0 would let anyone on the network pose as Stripe. Unset it.',
    )
  }

  if (problems.length > 0 || !database) {
    throw new SolvaPayError(['The live platform was not started:', ...problems].join('\n  '))
  }
  const list = (name: string) =>
    optional(name)
      ?.split(/[\s,]+/)
      .filter(Boolean)
  return {
    database,
    catalog,
    publicUrl,
    stripe,
    smtpUrl,
    mailFrom,
    metricsToken: optional('SOLVAPAY_METRICS_TOKEN'),
    allowedHosts: list('SOLVAPAY_ALLOWED_HOSTS'),
    trustedProxies: list('SOLVAPAY_TRUSTED_PROXIES'),
  }
}

function isSafeOrigin(text: string): boolean {
  if (!URL.canParse(text)) return false
  const url = new URL(text)
  return url.href === `${url.origin}/` && isSecureUrl(url)
}
