import type { QuoteTier } from '@solvapay/core'
import type { ConciergeAnswer, ConciergeRequest } from './types.js'

const FEWEST_WORDS = 12
const WORDS_PER_FILE = 500
const WORDS_IN_CHEAPEST_TIER = 300
const GROWTH_PER_TIER = 4

/** `Intl.Segmenter` slows down with the square of its input's length, so it is given short pieces. */
const PIECE = /\S{1,256}/gu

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
  const sentences = [
    `We suggest the ${tier.name} tier for this work.`,
    basisOf(request),
    tier.scope,
  ]
  return { tier: tier.id, text: sentences.join(' ') }
}

/** Files that are uploaded after the request may come too late for its quote, so it says what it saw. */
function basisOf({ attachments: { length } }: ConciergeRequest): string {
  if (length === 0) return 'It is priced on the description alone.'
  return `It is priced on the description and ${length === 1 ? 'one file' : `${length} files`}.`
}

/** By the runtime's dictionaries, since Chinese, Japanese and Thai put no spaces between words. */
function countWords(text: string): number {
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' })
  const segments = (text.match(PIECE) ?? []).flatMap((piece) => [...segmenter.segment(piece)])
  return segments.filter(({ isWordLike }) => isWordLike).length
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
