/** Takes as long wherever the first difference is, so that timing gives no digit away. */
export function isSameDigest(candidate: string, expected: string): boolean {
  let difference = candidate.length ^ expected.length
  for (let index = 0; index < expected.length; index++) {
    difference |= candidate.charCodeAt(index) ^ expected.charCodeAt(index)
  }
  return difference === 0
}
