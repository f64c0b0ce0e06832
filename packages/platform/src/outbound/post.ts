import type { AddressGuard } from './address-guard.js'
import { guardedRequest, type OutboundRequest } from './request.js'

/** Posts through the guard, and gives only the status. */
export async function guardedPost(
  guard: AddressGuard,
  post: Omit<OutboundRequest, 'method'>,
): Promise<number> {
  const response = await guardedRequest(guard, { ...post, method: 'POST' })
  response.destroy()
  return response.statusCode ?? 0
}
