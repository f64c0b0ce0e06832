import { isIP } from 'node:net'
import type { Context as HttpContext } from 'hono'
import type { Environment } from '../environment.js'
import type { HttpEnv } from './env.js'

/**
 * The address that a request came from. `X-Forwarded-For` is read from its end, and only as far as
 * proxies that the operator declared wrote it: a client can put anything at its start.
 */
export function clientAddress({ trustedProxies }: Environment, http: HttpContext<HttpEnv>): string {
  const hops = http.req.header('x-forwarded-for')?.split(',') ?? []
  let address = http.env?.incoming?.socket.remoteAddress ?? '127.0.0.1'
  while (trustedProxies.has(address)) {
    const previous = withoutPort(hops.pop()?.trim() ?? '')
    if (!isIP(previous)) break
    address = previous
  }
  return address.replace(/^::ffff:(?=\d+\.)/, '')
}

/** What counts as one caller for a rate limit. One IPv6 subscriber has a whole /64. */
export function networkOf(address: string): string {
  if (isIP(address) !== 6) return address
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail]
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(':')
}

function withoutPort(hop: string): string {
  return /^\[(.+)\](:\d+)?$/.exec(hop)?.[1] ?? hop.replace(/^([\d.]+):\d+$/, '$1')
}
