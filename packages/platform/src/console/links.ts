import type { Context } from '../context.js'
import type { Db } from '../db/schema.js'
import { withCurrentDatabase } from '../db/with-database.js'
import { SetupError } from '../errors.js'
import { newSecret, sha256 } from '../ids.js'
import { MINUTE } from '../time.js'

export const CONSOLE_PATH = '/console'
export const SIGN_IN_PATH = `${CONSOLE_PATH}/sign-in`
const LINK_LIFETIME = 10 * MINUTE

/** Where a link to the console leads, and for whom. */
export interface ConsoleLinkOptions {
  /** The origin at which the platform is reached. */
  url: string
  /** Who it is for. The console's log names them. */
  name: string
}

/** A link that signs one browser in to the console, within ten minutes. */
export async function createConsoleLink(
  database: string,
  { url, name }: ConsoleLinkOptions,
): Promise<string> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new SetupError(
      'invalid_option',
      "The platform's URL must be like https://pay.example.com.",
    )
  }
  return withCurrentDatabase(database, async (db) => {
    const token = newSecret()
    const link = { hash: sha256(token), actor: name, expiresAt: Date.now() + LINK_LIFETIME }
    await db.insertInto('consoleLinks').values(link).execute()
    return linkTo(new URL(url).origin, token)
  })
}

/** A sandbox's link works again and again, for as long as its secret key. */
export function sandboxConsoleLink(url: string, secretKey: string): string {
  return linkTo(url, sandboxToken(secretKey))
}

/** Uses a link up, and gives the name of the person it was for. */
export async function redeemConsoleLink(
  { db, clock }: Context,
  token: string,
): Promise<string | undefined> {
  if (sha256(token) === (await sandboxTokenHash(db))) return 'Sandbox'
  const link = await db
    .deleteFrom('consoleLinks')
    .where('hash', '=', sha256(token))
    .where('expiresAt', '>', clock.realNow())
    .returning('actor')
    .executeTakeFirst()
  return link?.actor
}

async function sandboxTokenHash(db: Db): Promise<string | null> {
  const { sandboxSecretKey } = await db
    .selectFrom('platform')
    .select('sandboxSecretKey')
    .executeTakeFirstOrThrow()
  return sandboxSecretKey && sha256(sandboxToken(sandboxSecretKey))
}

function sandboxToken(secretKey: string): string {
  return sha256(`console/${secretKey}`).slice(0, 32)
}

function linkTo(origin: string, token: string): string {
  return `${origin}${SIGN_IN_PATH}?token=${token}`
}
