import { listSecretKeys, type PlatformOptions, startPlatform } from '@solvapay/platform'
import { Command, Option } from 'commander'
import { readLiveSettings } from '../live-settings.js'
import {
  advertiseIssOption,
  configOption,
  databaseOption,
  findCatalog,
  logLevelOption,
  portOption,
  projectRateOption,
  secondsFrom,
} from '../options.js'
import { stopRequested } from '../processes.js'

const VARIABLES = `
Environment:
  SOLVAPAY_PUBLIC_URL       the https origin at which customers reach the platform
  STRIPE_SECRET_KEY         Stripe's secret or restricted key
  STRIPE_PUBLISHABLE_KEY    Stripe's publishable key
  STRIPE_WEBHOOK_SECRET     the signing secret of Stripe's endpoint for /v1/stripe/webhook
  SMTP_URL                  for sign-in codes: smtps://user:password@mail.example.com
  SOLVAPAY_MAIL_FROM        optional: the sender, if not the merchant's supportEmail
  SOLVAPAY_TRUSTED_PROXIES  optional: the addresses and ranges of your own proxies
  SOLVAPAY_ALLOWED_HOSTS    optional: private hosts and ranges that webhooks may reach
  SOLVAPAY_METRICS_TOKEN    optional: a bearer token that opens only /metrics
  STRIPE_API_URL            optional: replaces Stripe's own address`

interface ServeOptions {
  config?: string
  db?: string
  host: string
  port: number
  drain: number
  advertiseIss: boolean
  projectRequestsPerMinute?: number
  json?: boolean
  logLevel: PlatformOptions['log']
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('Start the live platform, which takes real money through Stripe.')
    .addOption(configOption())
    .addOption(databaseOption())
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(portOption())
    .addOption(
      new Option('--drain <seconds>', 'once told to stop, how long to serve on with /readyz false')
        .default(0)
        .argParser(secondsFrom(0, 3600)),
    )
    .addOption(advertiseIssOption())
    .addOption(projectRateOption())
    .option('--json', 'once ready, print one line of JSON on stdout')
    .addOption(logLevelOption().default('info'))
    .addHelpText('after', VARIABLES)
    .action(serve)
}

async function serve(options: ServeOptions): Promise<void> {
  const { config, db, host, port, advertiseIss, json, logLevel: log } = options
  const settings = readLiveSettings({ database: db, catalog: findCatalog(config) }, process.env)
  const drainMs = options.drain * 1000
  const platform = await startPlatform({
    ...settings,
    host,
    port,
    drainMs,
    advertiseIss,
    projectRequestsPerMinute: options.projectRequestsPerMinute,
    log,
  })
  try {
    const stopped = stopRequested()
    if (settings.stripe?.secretKey.includes('_test_')) {
      console.error(
        "Stripe's key is a test key: no real money moves, and this database can never take a live one.",
      )
    }
    if (!settings.smtpUrl) {
      console.error('SMTP_URL is not set, so no mail is sent, and nobody can sign in.')
    }
    if ((await listSecretKeys(settings.database)).every(({ revokedAt }) => revokedAt)) {
      console.error('No secret key can call this platform yet. Make one with: solvapay keys create')
    }
    const { url } = platform
    console.log(
      json
        ? JSON.stringify({ url })
        : `Live platform at ${url}, known to customers as ${settings.publicUrl}`,
    )
    await stopped
  } finally {
    await platform.close()
  }
}
