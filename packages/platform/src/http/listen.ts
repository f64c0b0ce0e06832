import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { SetupError } from '../errors.js'
import { CLOSE_GRACE_MS } from '../lifetime.js'
import type { HttpEnv } from './env.js'

export type Handler = (request: Request, bindings: HttpEnv['Bindings']) => Promise<Response>

export interface Listener {
  url: string
  /** Starts answering. It is separate because the app needs the URL, and port 0 has none before. */
  serve(fetch: Handler): void
  /**
   * Waits for the requests now in flight, and gives the number that had to be cut off. The port
   * stays open until then, so that health checks are answered.
   */
  close(): Promise<number>
}

export async function listen(host: string, port: number): Promise<Listener> {
  const server = createServer()
  // Longer than clients keep idle connections, so that they never reuse one that we are closing.
  server.keepAliveTimeout = 65_000
  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const reason =
      code === 'EADDRINUSE'
        ? 'another program is using it. Stop that, or choose another port'
        : message
    throw new SetupError('port_unavailable', `Cannot listen on port ${port}: ${reason}.`, cause)
  }
  const address = server.address() as AddressInfo
  const hostname = address.family === 'IPv6' ? `[${address.address}]` : address.address
  const inFlight = new Map<ServerResponse, Promise<unknown>>()
  let closing = false

  return {
    url: `http://${hostname}:${address.port}`,
    serve(fetch) {
      const handle = getRequestListener(
        (request, bindings) => fetch(request, bindings as HttpEnv['Bindings']),
        // The merchant's program may share this process, so its globals are left alone.
        { overrideGlobalObjects: false },
      )
      server.on('request', (request, response) => {
        if (closing) endConnectionAfter(response)
        const closed = new Promise((resolve) => response.once('close', resolve))
        // The handler counts too: it runs on when its caller hangs up.
        const finished = Promise.allSettled([closed, handle(request, response)])
        inFlight.set(response, finished)
        void finished.then(() => inFlight.delete(response))
      })
    },
    async close() {
      closing = true
      for (const response of inFlight.keys()) endConnectionAfter(response)
      const unfinished = await waitFor([...inFlight.values()])
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
      return unfinished
    },
  }
}

function endConnectionAfter(response: ServerResponse): void {
  if (!response.headersSent) response.setHeader('connection', 'close')
}

/** Gives the number of requests that did not finish in time. */
async function waitFor(requests: Promise<unknown>[]): Promise<number> {
  let unfinished = requests.length
  let timer: NodeJS.Timeout | undefined
  const deadline = new Promise((resolve) => {
    timer = setTimeout(resolve, CLOSE_GRACE_MS)
  })
  const all = Promise.all(requests.map((request) => request.then(() => unfinished--)))
  await Promise.race([all, deadline])
  clearTimeout(timer)
  return unfinished
}
