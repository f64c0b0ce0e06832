import { readUpTo } from '@solvapay/core/client'

/** A request's body as text, or undefined if it is longer than `maxBytes`. It stops reading there. */
export async function readText(request: Request, maxBytes: number): Promise<string | undefined> {
  if (Number(request.headers.get('content-length')) > maxBytes) return undefined
  const bytes = await readUpTo(maxBytes, request.body)
  return bytes && new TextDecoder().decode(bytes)
}
