import { once } from 'node:events'
import { createServer } from 'node:http'

export async function freePort() {
  const server = await serve(() => {})
  await server.close()
  return Number(new URL(server.url).port)
}

/** An HTTP server on loopback. */
export async function serve(listener) {
  const server = createServer(listener)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await once(server, 'close')
    },
  }
}

export async function readBody(request) {
  return Buffer.concat(await request.toArray()).toString()
}

/**
 * Stands between the SDK and a platform. `proxy.fault(request)` may answer 'lose request',
 * 'lose reply' (after the platform has acted), 'silence' or '503'.
 */
export async function startProxy(target) {
  const proxy = { requests: [], fault: () => undefined }
  const server = await serve(async (incoming, outgoing) => {
    const body = await readBody(incoming)
    const operations = incoming.url.endsWith('/holds') ? JSON.parse(body).operations : []
    const request = { path: incoming.url, ops: operations.map(({ op }) => op), operations }
    proxy.requests.push(request)

    const fault = proxy.fault(request)
    if (fault === 'silence') return
    if (fault === 'lose request') return outgoing.destroy()
    if (fault === '503') return outgoing.writeHead(503).end('Service Unavailable')

    const response = await fetch(target + incoming.url, {
      method: incoming.method,
      headers: { authorization: incoming.headers.authorization },
      body: body || undefined,
    })
    const answer = await response.text()
    if (fault === 'lose reply') return outgoing.destroy()
    outgoing.writeHead(response.status).end(answer)
  })
  return Object.assign(proxy, server)
}
