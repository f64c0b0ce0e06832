import { type LevelWithSilent, type Logger, pino } from 'pino'
import { createApp } from './app.js'
import { applyCatalog } from './catalog/apply.js'
import { type CatalogDocument, catalogFromObject, readCatalog } from './catalog/file/index.js'
import { connectInProcess, type PlatformConnection } from './connection.js'
import { createContext } from './context.js'
import { connect } from './db/connect.js'
import { claimDatabase } from './db/identity.js'
import { migrate } from './db/migrate.js'
import { SetupError } from './errors.js'
import { type Listener, listen } from './http/listen.js'
import { newSecretKey } from './keys/secret-keys.js'
import type { Clock } from './time.js'
import { startTimedWork } from './timed-work.js'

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
}

export interface Platform {
  url: string
  /** In a sandbox it lasts as long as the database. On a live platform it lasts until `close`. */
  secretKey: string
  connection: PlatformConnection
  /** Finishes the requests in flight, and closes the database. */
  close(): Promise<void>
}

/** Opens and migrates the database, applies the catalog, and starts serving. */
export async function startPlatform(options: PlatformOptions): Promise<Platform> {
  const { sandbox = false, clock = Date, log: logOption = 'warn' } = options
  if (!sandbox && options.database === ':memory:') {
    throw new SetupError('invalid_database', 'A live platform cannot keep its books in memory.')
  }
  const publicUrl = options.publicUrl && originOf(options.publicUrl)
  const catalog =
    typeof options.catalog === 'string'
      ? await readCatalog(options.catalog)
      : options.catalog && catalogFromObject(options.catalog)
  // stderr, because stdout may be an MCP server's protocol stream.
  const log = typeof logOption === 'string' ? pino({ level: logOption }, process.stderr) : logOption

  const db = await connect(options.database)
  let listener: Listener | undefined
  try {
    const { merchant, sandboxSecretKey } = await migrate(db, async (trx) => {
      const identity = await claimDatabase(
        trx,
        { sandbox, merchant: catalog?.merchant },
        clock.now(),
      )
      if (catalog) await applyCatalog(trx, catalog, clock.now())
      return identity
    })
    listener = await listen(options.host ?? '127.0.0.1', options.port ?? 0)

    const context = createContext(db, {
      clock,
      log,
      merchant,
      sandbox,
      url: publicUrl || listener.url,
    })
    const secretKey = sandboxSecretKey ?? newSecretKey('live')
    const app = createApp(context, sandbox ? null : secretKey)
    const timedWork = startTimedWork(context)
    const inProcess = connectInProcess(context, app.fetch)
    listener.serve(app.fetch)

    const { url, close: closeListener } = listener
    let closing: Promise<void> | undefined
    const close = async (): Promise<void> => {
      await Promise.all([closeListener(), inProcess.close(), timedWork.stop()])
      await db.destroy()
    }
    return {
      url,
      secretKey,
      connection: { apiKey: secretKey, apiBaseUrl: url, ...inProcess.calls },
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

function originOf(publicUrl: string): string {
  const url = URL.canParse(publicUrl) ? new URL(publicUrl) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    const message =
      'The public URL must be an origin with no path, such as https://pay.example.com.'
    throw new SetupError('invalid_public_url', message)
  }
  return url.origin
}
