import { pino } from 'pino'
import { AddressRanges } from './address-ranges.js'
import { createApp } from './app.js'
import { BillingClock } from './billing-clock.js'
import { applyCatalog } from './catalog/apply.js'
import { type Catalog, catalogFromObject, readCatalog } from './catalog/file/index.js'
import { connectInProcess, type PlatformConnection } from './connection.js'
import { sandboxConsoleLink } from './console/links.js'
import { createContext } from './context.js'
import { connect } from './db/connect.js'
import { claimDatabase, type Identity } from './db/identity.js'
import { migrate } from './db/migrate.js'
import type { Db } from './db/schema.js'
import type { Environment } from './environment.js'
import { type Listener, listen } from './http/listen.js'
import { newSecretKey } from './keys/secret-keys.js'
import { Lifetime } from './lifetime.js'
import { type Mailer, smtpMailer } from './mail/mailer.js'
import { createFront } from './operations/front.js'
import { checkOptions, type PlatformOptions } from './options.js'
import { AddressGuard } from './outbound/address-guard.js'
import type { Processor } from './payments/processor.js'
import { SandboxProcessor } from './payments/sandbox-processor.js'
import { stripeMode } from './payments/stripe/settings.js'
import { TimedWork } from './timed-work/schedule.js'
import { setSandboxEndpoint } from './webhooks/endpoints.js'

/** A platform that is serving. */
export interface Platform {
  url: string
  /** In a sandbox it lasts as long as the database. On a live platform it lasts until `close`. */
  secretKey: string
  /** In a sandbox: what signs the events that go to `webhookUrl`. */
  webhookSecret: string | undefined
  /** In a sandbox: a link that signs in to the console. For a live one, see `createConsoleLink`. */
  consoleUrl: string | undefined
  connection: PlatformConnection
  /** Refuses new requests, finishes those in flight, and closes the database. */
  close(): Promise<void>
}

/** Opens and migrates the database, applies the catalog, and starts serving. */
export async function startPlatform(options: PlatformOptions): Promise<Platform> {
  checkOptions(options)
  const { sandbox = false, log: logOption = 'warn', publicUrl, webhookUrl, resolveHost } = options
  const catalog =
    typeof options.catalog === 'string'
      ? await readCatalog(options.catalog)
      : options.catalog && catalogFromObject(options.catalog)
  // stderr, because stdout may be an MCP server's protocol stream.
  const log = typeof logOption === 'string' ? pino({ level: logOption }, process.stderr) : logOption
  const clock = new BillingClock(options.clock ?? Date, { movable: sandbox })
  const addressGuard = new AddressGuard({
    sandbox,
    allowed: options.allowedHosts ?? [],
    resolveHost,
  })
  const trustedProxies = new AddressRanges(
    options.trustedProxies ?? [],
    (entry) => `The trusted proxy "${entry}" is not an address or a CIDR range.`,
  )
  if (webhookUrl) await addressGuard.check(new URL(webhookUrl))

  const db = await connect(options.database)
  let listener: Listener | undefined
  try {
    const identity = await migrate(db, (trx) => prepare(trx, options, catalog, clock))
    const { merchant } = identity
    const processor = await processorFor(options, merchant.currency)
    listener = await listen(options.host ?? '127.0.0.1', options.port ?? 0)

    const url = publicUrl ? new URL(publicUrl).origin : listener.url
    const environment: Environment = {
      clock,
      log,
      lifetime: new Lifetime(),
      merchant,
      sandbox,
      url,
      processor,
      mailer: mailerFor(options, { merchant, url }),
      addressGuard,
      trustedProxies,
      maxQueued: options.maxQueued ?? 10_000,
      projectRequestsPerMinute: options.projectRequestsPerMinute ?? 60_000,
      oauth: {
        refreshReuseMs: options.refreshReuseMs ?? 60_000,
        advertiseIss: options.advertiseIss ?? true,
      },
    }
    const context = createContext(db, environment, () => timedWork.wake())
    const timedWork = new TimedWork(context)
    const secretKey = identity.sandboxSecretKey ?? newSecretKey('live')
    const ownKey = sandbox ? null : secretKey
    const app = createApp(context, ownKey, timedWork.dispatcher)
    const inProcess = connectInProcess(context, app.fetch)
    const front = createFront(context, app, { ownKey, metricsToken: options.metricsToken })
    listener.serve(front.fetch)

    const closeListener = listener.close
    let closing: Promise<void> | undefined
    const close = async (): Promise<void> => {
      log.info('stopping')
      await front.withdraw(options.drainMs ?? 0)
      const stopped = Promise.all([closeListener(), inProcess.close(), timedWork.stop()])
      await context.lifetime.end(stopped)
      const [cutOff] = await stopped
      if (cutOff > 0) log.warn({ requests: cutOff }, 'requests took too long, and were cut off')
      await db.destroy()
    }
    return {
      url: listener.url,
      secretKey,
      webhookSecret: identity.sandboxWebhookSecret ?? undefined,
      consoleUrl: sandbox ? sandboxConsoleLink(url, secretKey) : undefined,
      connection: { apiKey: secretKey, apiBaseUrl: listener.url, ...inProcess.calls },
      close() {
        closing ??= close()
        return closing
      },
    }
  } catch (error) {
    await listener?.close()
    await db.destroy()
    throw error
  }
}

async function prepare(
  trx: Db,
  { sandbox, stripe, webhookUrl }: PlatformOptions,
  catalog: Catalog | undefined,
  clock: BillingClock,
): Promise<Identity> {
  await clock.sync(trx)
  const now = clock.now()
  const mode = sandbox ? 'sandbox' : 'live'
  const identity = await claimDatabase(
    trx,
    { mode, stripeMode: stripe ? stripeMode(stripe) : null, merchant: catalog?.merchant },
    now,
  )
  if (catalog) await applyCatalog(trx, catalog, now)
  if (webhookUrl && identity.sandboxWebhookSecret) {
    await setSandboxEndpoint(trx, webhookUrl, identity.sandboxWebhookSecret, now)
  }
  return identity
}

function mailerFor(
  { sandbox, onMail, smtpUrl, mailFrom }: PlatformOptions,
  sender: Pick<Environment, 'merchant' | 'url'>,
): Mailer | undefined {
  if (sandbox) return async (mail) => onMail?.(mail)
  return smtpUrl ? smtpMailer({ smtpUrl, mailFrom, ...sender }) : undefined
}

async function processorFor(
  { sandbox, stripe }: PlatformOptions,
  currency: string,
): Promise<Processor | undefined> {
  if (sandbox) return new SandboxProcessor()
  if (!stripe) return undefined
  // Loaded only here, since Stripe's library is large and a sandbox has no use for it.
  const { StripeProcessor } = await import('./payments/stripe/processor.js')
  return new StripeProcessor(stripe, currency)
}
