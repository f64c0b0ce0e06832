import { once } from 'node:events'
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import type { AddressGuard } from './address-guard.js'

interface Post {
  url: URL
  headers: Record<string, string>
  body: string
  signal: AbortSignal
}

/** Posts to the addresses that the guard checked, and gives the status. A redirect is not followed. */
export async function guardedPost(
  guard: AddressGuard,
  { url, headers, body, signal }: Post,
): Promise<number> {
  const addresses = (await guard.check(url)).map((address) => ({ address, family: isIP(address) }))
  const lookup: LookupFunction = (_hostname, { all }, answer) => {
    if (all) answer(null, addresses)
    else answer(null, addresses[0]?.address ?? '', addresses[0]?.family)
  }
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest
  // No shared agent: a pooled connection could lead to an address that was checked for another URL.
  const request = send(url, { method: 'POST', headers, signal, lookup, agent: false })
  // A fault after the status has come is of no interest, but unheard it would end the process.
  request.on('error', () => {})
  const [response] = (await once(request.end(body), 'response')) as [IncomingMessage]
  response.destroy()
  return response.statusCode ?? 0
}
