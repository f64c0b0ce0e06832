import { randomInt } from 'node:crypto'
import * as wire from '@solvapay/core/wire'
import type { Context } from '../context.js'
import type { SignInRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { newSecret, sha256 } from '../ids.js'
import { isPlaceholder } from '../mail/addresses.js'
import { queueMail } from '../mail/queue.js'
import { countAgainst } from '../rate-limits.js'
import { DAY, MINUTE } from '../time.js'

// A browser holds a ticket, and the mailbox a code. The right code exchanges the ticket for another,
// so whoever began a sign-in learns nothing by getting someone else to finish it.

export const CODE_MINUTES = 10
const LIFETIME = CODE_MINUTES * MINUTE
const MAX_ATTEMPTS = 5

/** A form that was sent twice must get the same answer twice, since a browser shows only the second. */
const DOUBLE_CLICK_MS = 5000

// One network cannot use up an address's codes. With five tries each, all of them together allow 150
// guesses a day at a million codes.
const CODES_SOON = { name: 'codes for this address', most: 5, windowMs: 15 * MINUTE }
const CODES_A_DAY = { name: 'codes for this address', most: 10, windowMs: DAY }
const CODES_FROM_ANYWHERE = { name: 'codes for this address', most: 30, windowMs: DAY }
const CODES_FROM_NETWORK = { name: 'sign-ins from your network', most: 100, windowMs: 15 * MINUTE }

export interface SignIn {
  ticket: string
  email: string
}

interface CodeRequest {
  typedEmail: string
  /** What the sign-in is for. Its proof is good only with the same text. */
  purpose: string
  network: string
}

export function newCode(): string {
  return String(randomInt(1_000_000)).padStart(6, '0')
}

/** A code, however it was typed or pasted. */
export function digitsOf(typed: string): string {
  return typed.normalize('NFKC').replace(/\D/g, '')
}

/** Mails a code. It does the same whether or not the address is a customer's. */
export async function sendCode(
  context: Context,
  { typedEmail, purpose, network }: CodeRequest,
): Promise<SignIn> {
  if (!context.mailer) {
    context.log.error('nobody can sign in, because SMTP_URL is not set')
    throw new RequestError(503, 'mail_not_set_up', 'This service cannot send sign-in codes yet.')
  }
  const email = wire.email.safeParse(typedEmail).data
  if (!email || isPlaceholder(email)) {
    throw new RequestError(400, 'invalid_email', 'Enter an email address, like name@example.com.')
  }
  await countAgainst(context, CODES_FROM_NETWORK, network)
  await countAgainst(context, CODES_SOON, `${email} ${network}`)
  await countAgainst(context, CODES_A_DAY, `${email} ${network}`)
  await countAgainst(context, CODES_FROM_ANYWHERE, email)

  const ticket = newSecret()
  const code = newCode()
  await context.transaction(async (tx) => {
    await tx.db
      .insertInto('signIns')
      .values({
        hash: sha256(ticket),
        purpose: sha256(purpose),
        email,
        // With the ticket, which is not stored: six digits alone are found from their hash at once.
        codeHash: sha256(ticket + code),
        salt: newSecret(),
        proofHash: null,
        attempts: 0,
        expiresAt: tx.clock.realNow() + LIFETIME,
      })
      .execute()
    await queueMail(tx, codeMail(tx, email, code), LIFETIME)
  })
  return { ticket, email }
}

export type CodeCheck =
  | { outcome: 'right'; signIn: SignIn }
  | { outcome: 'wrong'; signIn: SignIn; triesLeft: number }
  | { outcome: 'ended' }

export async function checkCode(
  { db, clock }: Context,
  { ticket, purpose, typedCode }: { ticket: string; purpose: string; typedCode: string },
): Promise<CodeCheck> {
  const now = clock.realNow()
  // Counted before it is compared, so that simultaneous guesses each use up a try.
  const row = await db
    .updateTable('signIns')
    .set((sql) => ({ attempts: sql('attempts', '+', 1) }))
    .where('hash', '=', sha256(ticket))
    .where('purpose', '=', sha256(purpose))
    .where('attempts', '<', MAX_ATTEMPTS)
    .where('expiresAt', '>', now)
    .returningAll()
    .executeTakeFirst()
  if (!row) return { outcome: 'ended' }

  if (sha256(ticket + digitsOf(typedCode)) !== row.codeHash) return wrongCode(ticket, row)

  const proof = sha256(ticket + row.salt)
  await db
    .updateTable('signIns')
    .set({ proofHash: sha256(proof), expiresAt: now + LIFETIME })
    .where('hash', '=', row.hash)
    .where('proofHash', 'is', null)
    .execute()
  return { outcome: 'right', signIn: { ticket: proof, email: row.email } }
}

/** Uses up the ticket that the right code gave, and answers with the address that it proves. */
export async function redeemProof(
  { db, clock }: Context,
  { ticket, purpose }: { ticket: string; purpose: string },
): Promise<string | undefined> {
  const now = clock.realNow()
  await db
    .updateTable('signIns')
    .where('proofHash', '=', sha256(ticket))
    .where('purpose', '=', sha256(purpose))
    .set({ expiresAt: now + DOUBLE_CLICK_MS })
    .where('expiresAt', '>', now + DOUBLE_CLICK_MS)
    .execute()
  const row = await db
    .selectFrom('signIns')
    .select('email')
    .where('proofHash', '=', sha256(ticket))
    .where('purpose', '=', sha256(purpose))
    .where('expiresAt', '>', now)
    .executeTakeFirst()
  return row?.email
}

export async function discardProof({ db }: Context, ticket: string): Promise<void> {
  await db.deleteFrom('signIns').where('proofHash', '=', sha256(ticket)).execute()
}

function wrongCode(ticket: string, { email, attempts }: SignInRow): CodeCheck {
  if (attempts >= MAX_ATTEMPTS) return { outcome: 'ended' }
  return { outcome: 'wrong', signIn: { ticket, email }, triesLeft: MAX_ATTEMPTS - attempts }
}

function codeMail({ merchant, url }: Context, to: string, code: string) {
  const text = [
    `Your code is ${code}`,
    `Enter it on ${new URL(url).host} to sign in to ${merchant.name}. It works for ${CODE_MINUTES} minutes.`,
    'Give it to nobody else, not even an AI assistant. If you did not ask for it, ignore this message.',
  ].join('\n\n')
  return { to, subject: `Your sign-in code for ${merchant.name}`, text }
}
