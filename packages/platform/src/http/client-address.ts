import { isIP, SocketAddress } from 'node:net'
import type { Context as HttpContext } from 'hono'
import type { AddressRanges } from '../address-ranges.js'
import type { Environment } from '../environment.js'
import type { HttpEnv } from './env.js'

/** Stands for a caller who hung up before the socket was asked who they are. */
const UNKNOWN_ADDRESS = '0.0.0.0'

/** The address that a request came from, in one spelling. */
export function clientAddress({ trustedProxies }: Environment, http: HttpContext<HttpEnv>): string {
  const socket = http.env?.incoming?.socket
  const peer = socket ? socket.remoteAddress : '127.0.0.1'
  return forwardedAddress(peer, http.req.header('x-forwarded-for'), trustedProxies)
}

/**
 * `X-Forwarded-For` is read from its end, and only as far as proxies that the operator declared
 * wrote it: a client can put anything at its start.
 */
export function forwardedAddress(
  peer: string | undefined,
  header: string | undefined,
  trustedProxies: AddressRanges,
): string {
  let address = parseAddress(peer ?? '')
  if (!address) return UNKNOWN_ADDRESS
  const hops = header?.split(',') ?? []
  while (hops.length > 0 && trustedProxies.has(address)) {
    const previous = parseAddress(withoutPort(hops.pop()?.trim() ?? ''))
    if (!previous) break
    address = previous
  }
  return address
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

/** IPv6 has many spellings of one address, and some of them hide an IPv4 address. */
export function parseAddress(text: string): string | undefined {
  if (isIP(text) === 4) return text
  const withoutZone = text.replace(/%.*/s, '')
  if (isIP(withoutZone) !== 6) return undefined
  const { address } = new SocketAddress({ address: withoutZone, family: 'ipv6' })
  return address.replace(/^::ffff:(?=\d+\.)/, '')
}
