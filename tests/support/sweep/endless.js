import { once } from 'node:events'
import { request as startRequest } from 'node:http'
import { PATIENCE_MS } from './sweep.js'

const CHUNK = Buffer.alloc(64 * 1024, 'a')
/** Past every limit. The body then stays open, so an answer cannot have waited for its end. */
const MOST_CHUNKS = 4096

/** Sends a body that never ends, with or without a declared length, and gives the answer. */
async function sendEndless(url, { method, headers }, { declared }) {
  const framing = declared ? { 'content-length': 2 ** 40 } : { 'transfer-encoding': 'chunked' }
  const request = startRequest(url, {
    method,
    headers: { ...headers, ...framing },
    agent: false,
    signal: AbortSignal.timeout(PATIENCE_MS),
  })
  request.setHeader('connection', 'keep-alive').on('error', () => {})
  let chunksLeft = declared ? 1 : MOST_CHUNKS
  function writeOn() {
    if (chunksLeft-- > 0) request.write(CHUNK, () => setImmediate(writeOn))
  }
  writeOn()
  try {
    const [response] = await once(request, 'response')
    chunksLeft = 0
    return { status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() }
  } finally {
    chunksLeft = 0
    request.destroy()
  }
}

export async function sweepEndless(sweep, route, url, init) {
  for (const declared of [true, false]) {
    const label = `${route} endless, ${declared ? 'with' : 'without'} a length`
    await sweep.check(label, () => sendEndless(url, init, { declared }), 'larger than')
  }
}
