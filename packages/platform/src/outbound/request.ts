import { once } from 'node:events'
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import type { AddressGuard } from './address-guard.js'

export interface OutboundRequest {
  method: string
  url: URL
  headers: Record<string, string>
  body?: string | Uint8Array | undefined
  signal: AbortSignal
}

/**
 * Sends a request to the addresses that the guard checked. A redirect is not followed. The caller
 * must read the response to its end, or destroy it.
 */
export async function guardedRequest(
  guard: AddressGuard,
  { method, url, headers, body, signal }: OutboundRequest,
): Promise<IncomingMessage> {
  const addresses = (await guard.check(url)).map((address) => ({ address, family: isIP(address) }))
  const lookup: LookupFunction = (_hostname, { all }, answer) => {
    if (all) answer(null, addresses)
    else answer(null, addresses[0]?.address ?? '', addresses[0]?.family)
  }
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest
  // No shared agent: a pooled connection could lead to an address that was checked for another URL.
  const request = send(url, { method, headers, signal, lookup, agent: false })
  // A fault after the status has come shows on the response, but unheard here it would end the process.
  request.on('error', () => {})
  // The signal again, since an answer of 101 gives neither a response nor an error.
  const [response] = await once(request.end(body), 'response', { signal })
  return response
}
