// A platform that costs nothing: it repeats the real one's first answers, and keeps no books. What is
// left is the cost of the SDK and of the requests, which no ledger could go under.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'

/** Gives a connection for this process, and one for another. The first call is really charged. */
export async function withoutBooks(real) {
  const firstAnswers = {}
  async function answer(operation) {
    firstAnswers[operation.op] ??= (await real.sendHolds([operation])).results[0]
    const first = firstAnswers[operation.op]
    return { ...first, hold: { ...first.hold, id: operation.id } }
  }
  const sendHolds = async (operations) => ({ results: await Promise.all(operations.map(answer)) })

  const server = createServer(async (request, response) => {
    const isHolds = request.method === 'POST'
    const body = isHolds ? await sendHolds((await json(request)).operations) : { holds: true }
    response.setHeader('content-type', 'application/json').end(JSON.stringify(body))
  })
  server.keepAliveTimeout = 65_000
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    near: { ...real, sendHolds },
    far: { apiKey: real.apiKey, apiBaseUrl: `http://127.0.0.1:${server.address().port}` },
  }
}
