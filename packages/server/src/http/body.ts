import { SolvaPayError } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import type { ToolArgs } from '@solvapay/mcp-core'

/** A request's JSON body, or undefined if it is empty. */
export async function readJson(request: Request): Promise<unknown> {
  const text = await request.text()
  try {
    return text.trim() === '' ? undefined : JSON.parse(text)
  } catch (cause) {
    throw new SolvaPayError('The request body is not JSON.', { code: 'invalid_json', cause })
  }
}

/** A parsed body as arguments. One that has no fields of its own is the argument `body`. */
export function bodyArgs(body: unknown): ToolArgs {
  if (body === undefined || body === null) return {}
  return isRecord(body) && !ArrayBuffer.isView(body) ? body : { body }
}
