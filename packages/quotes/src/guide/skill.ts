import {
  canonicalUrl,
  formatMoney,
  invalidOption,
  QUOTE_RETENTION_DAYS,
  SolvaPayError,
} from '@solvapay/core'
import { literal } from '@solvapay/mcp-core/internal'
import { retried } from '../calls.js'
import type { Settings } from '../options.js'
import { ADVICE } from '../tools/standing.js'
import type { Tool } from '../tools/tool.js'
import { TOOLS } from '../tools/tools.js'
import { ETIQUETTE } from './etiquette.js'

/** The options of `desk.skill`. */
export interface SkillOptions {
  /** Where clients reach the desk's MCP server. */
  url: string
  /** In lower case, with hyphens. The default is `expert-review`. */
  name?: string | undefined
}

/** A skill file, made from the desk's own tiers and tools so that it cannot drift from them. */
export async function writeSkill(
  { solvaPay, tiers }: Settings,
  { url, name = 'expert-review' }: SkillOptions,
): Promise<string> {
  if (!canonicalUrl(url ?? '')) throw invalidOption("url must be the MCP server's address.")
  if (!/^[a-z\d]+(-[a-z\d]+)*$/.test(name)) {
    throw invalidOption("A skill's name is in lower case, with hyphens between its words.")
  }
  const { displayName, defaultCurrency } = await retried(() => solvaPay.getMerchant())
  if (!defaultCurrency) {
    throw new SolvaPayError('The platform names no currency.', { code: 'invalid_response' })
  }
  const seller = literal(displayName).trim()
  const description = `Buys a review by a person at ${seller}. Use it when the user wants a human expert's opinion of some work, or asks after a review that they requested earlier. The user sees the price, and approves it, before anything is charged.`
  const prices = tiers.map((tier) =>
    row(literal(tier.name), formatMoney(tier.price, defaultCurrency), literal(tier.scope)),
  )
  const states = Object.entries(ADVICE).map(([status, { next }]) => row(`\`${status}\``, next))

  return `---
name: ${name}
description: ${JSON.stringify(description)}
---

# Reviews from ${seller}

The tools are on the MCP server at ${url}, which needs no sign-in. Suggest them when a decision matters enough to pay for a person's judgement, and to wait for it.

## Prices

You do not pick the tier: the quote names it. A quote is free.

| Tier | Price | Scope |
|---|---|---|
${prices.join('\n')}

## How to go about it

${ETIQUETTE}

## Tools

${TOOLS.map(toolLine).join('\n')}

A refusal has its code in \`error\`, and says what to do about it. \`not_found\` means that the id or the email is wrong, and does not say which. After \`monthly_limit_exceeded\`, tell the user the limit and what is spent. After \`rate_limited\`, wait for \`retry_after_seconds\`.

## States

| \`status\` | What to do |
|---|---|
${states.join('\n')}

## Documents

The quote is made at once, so send with \`request_review\` the files that should count towards it. Others can follow through \`upload_attachment\`. A user who would rather know the price before showing anything can have \`attachments_to_follow\` set: the documents are then asked for after approval.

## What is kept

Everything that was written or uploaded, the review included, is deleted ${QUOTE_RETENTION_DAYS} days after the request was made, or sooner on request. The email, tier, price, payment and consent stay on record.
`
}

function toolLine({ name, input, description }: Tool): string {
  const names = Object.entries(input.shape).map(([argument, schema]) =>
    schema.safeParse(undefined).success ? `${argument}?` : argument,
  )
  return `- \`${name}(${names.join(', ')})\`: ${description}`
}

function row(...cells: string[]): string {
  return `| ${cells.map((cell) => cell.trim().replaceAll('|', '\\|')).join(' | ')} |`
}
