import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { SetupError } from '../errors.js'

/** How long requests in flight may take to finish when the platform stops. */
const CLOSE_GRACE_MS = 10_000

export interface Listener {
  url: string
  /** Starts answering. It is separate because the app needs the URL, and port 0 has none before. */
  serve(fetch: (request: Request) => Response | Promise<Response>): void
  close(): Promise<void>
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
  const inFlight = new Set<Promise<unknown>>()

  return {
    url: `http://${hostname}:${address.port}`,
    serve(fetch) {
      // The merchant's program may share this process, so its globals are left alone.
      const handle: RequestListener = getRequestListener(fetch, { overrideGlobalObjects: false })
      server.on('request', (request, response) => {
        const closed = new Promise((resolve) => response.once('close', resolve))
        inFlight.add(closed)
        void closed.then(() => inFlight.delete(closed))
        handle(request, response)
      })
    },
    close: () => close(server, inFlight),
  }
}

async function close(server: Server, inFlight: Set<Promise<unknown>>): Promise<void> {
  const closed = once(server.close(), 'close')
  const deadline = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS)
  await Promise.all(inFlight)
  server.closeAllConnections()
  await closed
  clearTimeout(deadline)
}
