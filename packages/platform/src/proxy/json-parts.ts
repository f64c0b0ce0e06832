// A forwarded message keeps its own text, apart from its id: writing parsed JSON out again would
// round large numbers. These take text that `JSON.parse` has accepted.

/** The text of each element of an array, or of each name and value of an object in turn. */
export function partsOf(json: string): string[] {
  const parts: string[] = []
  let depth = 0
  let start = 0
  for (let at = 0; at < json.length; at++) {
    const character = json[at] as string
    if (character === '"') at = closingQuote(json, at)
    if ('{['.includes(character) && ++depth === 1) start = at + 1
    const endsPart = '}]'.includes(character)
      ? --depth === 0
      : depth === 1 && ',:'.includes(character)
    if (!endsPart) continue
    parts.push(json.slice(start, at).trim())
    start = at + 1
  }
  return parts.filter((part) => part !== '')
}

/** An object's names with the text of their values, repeated names included. */
export function membersOf(json: string): [name: string, value: string][] {
  const parts = partsOf(json)
  return parts.flatMap((name, at) => (at % 2 ? [] : [[JSON.parse(name), parts[at + 1] as string]]))
}

export function withMember(json: string, name: string, value: string): string {
  const members = membersOf(json).map(
    ([known, old]) => `${JSON.stringify(known)}:${known === name ? value : old}`,
  )
  return `{${members.join(',')}}`
}

function closingQuote(json: string, opening: number): number {
  let at = opening + 1
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1
  return at
}
