import type { QuoteTier } from '@solvapay/core'
import type { ConciergeAnswer, ConciergeRequest } from './types.js'

const FEWEST_WORDS = 12
const WORDS_PER_FILE = 500
const WORDS_IN_CHEAPEST_TIER = 300
const GROWTH_PER_TIER = 4

/**
 * A concierge that counts words and understands none of them. It asks once for more if there are
 * very few. Then it quotes the tier that the customer named ("the Pro tier"), or one by length.
 */
export function ruleBasedConcierge(request: ConciergeRequest): ConciergeAnswer {
  const { workSummary, clarifications, attachments, tiers } = request
  const written = [workSummary, ...clarifications.map(({ answer }) => answer)].join('\n')
  const files = attachments.length || (request.attachmentsToFollow ? 1 : 0)
  const words = countWords(written) + files * WORDS_PER_FILE
  if (words < FEWEST_WORDS && clarifications.length === 0) {
    return { question: 'What is the work, who is it for, and what should the reviewer look at?' }
  }

  const tier = tierNamedIn(written, tiers) ?? tierFor(words, tiers)
  if (!tier) return { refusal: 'Nothing is on sale at the moment.' }
  return { tier: tier.id, text: `We suggest the ${tier.name} tier for this work. ${tier.scope}` }
}

/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
function countWords(text: string): number {
  return text.match(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|\S+/gu)?.length ?? 0
}

function tierNamedIn(text: string, tiers: readonly QuoteTier[]): QuoteTier | undefined {
  const spaced = (words: string) => ` ${words.toLowerCase().replace(/[\s\p{P}]+/gu, ' ')} `
  const written = spaced(text)
  return cheapestFirst(tiers).find(({ name }) => written.includes(spaced(`${name} tier`)))
}

function tierFor(words: number, tiers: readonly QuoteTier[]): QuoteTier | undefined {
  const ranked = cheapestFirst(tiers)
  const mostWords = (rank: number) => WORDS_IN_CHEAPEST_TIER * GROWTH_PER_TIER ** rank
  return ranked.find((_tier, rank) => words <= mostWords(rank)) ?? ranked.at(-1)
}

function cheapestFirst(tiers: readonly QuoteTier[]): QuoteTier[] {
  return tiers.toSorted((a, b) => a.price - b.price)
}
