import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'

/** Below the ports that systems hand out, so that no other test is given it before it is used. */
export async function freePort() {
  const port = randomInt(15_000, 32_000)
  const server = await serve(() => {}, port).catch(() => undefined)
  await server?.close()
  return server ? port : freePort()
}

/** An HTTP server on loopback. */
export async function serve(listener, port = 0) {
  // A client that shares a busy process would otherwise reuse a socket just as it is timed out.
  const server = createServer({ keepAliveTimeout: 0 }, listener)
  await once(server.listen(port, '127.0.0.1'), 'listening')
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

/** Sends a request that has been read on to `target`, and gives the answer as a stream. */
export function relay(target, { method, url, headers }, body, options) {
  return new Promise((resolve, reject) => {
    httpRequest(target + url, { method, headers, ...options }, resolve)
      .on('error', reject)
      .end(body)
  })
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
