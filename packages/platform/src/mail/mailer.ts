import { isLoopback, type MerchantInput } from '@solvapay/core'
import type { Transporter } from 'nodemailer'

/** A message in plain text. */
export interface Mail {
  to: string
  subject: string
  text: string
}

/** Hands one message on, or throws. */
export type Mailer = (mail: Mail) => Promise<void>

/** For each step of a conversation with the server. */
export const SMTP_TIMEOUT_MS = 10_000

interface SmtpSettings {
  smtpUrl: string
  mailFrom: string | undefined
  merchant: MerchantInput
  /** The platform's public origin. */
  url: string
}

export function smtpMailer({ smtpUrl, mailFrom, merchant, url }: SmtpSettings): Mailer {
  const settings = withSafeDefaults(smtpUrl)
  let transport: Transporter | undefined
  const from = mailFrom ?? {
    name: merchant.name,
    address: merchant.supportEmail ?? `no-reply@${new URL(url).hostname}`,
  }
  return async ({ to, subject, text }) => {
    // Loaded here, since a sandbox never needs it.
    const { createTransport } = await import('nodemailer')
    transport ??= createTransport(settings)
    // An object, so that the address is never parsed as a list of them.
    await transport.sendMail({ from, to: { name: '', address: to }, subject, text })
  }
}

/** nodemailer reads its options from the URL's query, where the operator's own still win. */
function withSafeDefaults(smtpUrl: string): string {
  const url = new URL(smtpUrl)
  const defaults = {
    // A code opens an account, so it does not cross a network in the clear.
    requireTLS: !isLoopback(url),
    connectionTimeout: SMTP_TIMEOUT_MS,
    greetingTimeout: SMTP_TIMEOUT_MS,
    socketTimeout: SMTP_TIMEOUT_MS,
  }
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value))
  }
  return url.href
}
