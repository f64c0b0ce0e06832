export type Readability = { words: number; sentences: number; readingEase: number; verdict: string }

/** Scores English text with the Flesch reading-ease formula. Higher is easier. */
export function scoreReadability(text: string): Readability {
  const words = text.toLowerCase().match(/[a-z]+(?:['’][a-z]+)?/g) ?? []
  if (words.length === 0) throw new Error('There are no English words in this text.')

  const sentences = text.split(/[.!?]+/).filter((part) => /[a-z]/i.test(part)).length
  const syllables = words.reduce((sum, word) => sum + countSyllables(word), 0)
  const readingEase = Math.round(
    206.835 - 1.015 * (words.length / sentences) - 84.6 * (syllables / words.length),
  )
  return { words: words.length, sentences, readingEase, verdict: verdictFor(readingEase) }
}

/** An estimate: groups of vowels, less a silent final e. */
function countSyllables(word: string): number {
  const groups = word.replace(/(?<=[^aeiouyl])e$/, '').match(/[aeiouy]+/g)
  return groups?.length ?? 1
}

function verdictFor(readingEase: number): string {
  if (readingEase >= 80) return 'easy'
  if (readingEase >= 60) return 'plain'
  return readingEase >= 30 ? 'hard' : 'very hard'
}
