import type { CatalogProblem } from './problems.js'

/** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, and with plain newlines. */
export function decodeText(bytes: Uint8Array): string | CatalogProblem {
  const encoding = detectEncoding(bytes)
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n')

  // A legacy code page cannot be told from another, and a guess could turn € into something else.
  const unreadable = text.search(/[\uFFFD\0]/)
  if (unreadable >= 0) {
    return {
      line: text.slice(0, unreadable).split('\n').length,
      path: '',
      message: `This line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    }
  }
  // Text pasted from a web page has non-breaking spaces, which YAML does not count as spaces.
  return text.replaceAll('\u00A0', ' ')
}

function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return 'utf-8'
}
