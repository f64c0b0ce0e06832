/** A request's body, as a web runtime, Node or a body parser has it. */
export type BodySource =
  ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Iterable<Uint8Array> | null

/** The bytes of a body, or undefined as soon as there are more than `maxBytes`. */
export async function readUpTo(
  maxBytes: number,
  body: BodySource,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of body && 'getReader' in body ? chunksOf(body) : (body ?? [])) {
    size += chunk.byteLength
    if (size > maxBytes) return undefined
    chunks.push(chunk)
  }
  return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer())
}

/** Leaving a stream's own iterator cancels it, which may close the connection before the refusal is sent. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader()
  for (;;) {
    const { done, value } = await reader.read()
    if (done) return
    yield value
  }
}
