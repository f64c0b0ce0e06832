/** Reads an answer whole. It stops, and throws `tooLarge()`, as soon as there are more than `maxBytes`. */
export async function readAtMost(
  chunks: AsyncIterable<Buffer>,
  maxBytes: number,
  tooLarge: () => Error,
): Promise<Buffer> {
  const read: Buffer[] = []
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > maxBytes) throw tooLarge()
    read.push(chunk)
  }
  return Buffer.concat(read)
}
