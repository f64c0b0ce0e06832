import { parseJson } from '@solvapay/core/client'
import { isRecord } from '@solvapay/mcp-core'

/** A request's body as text, or undefined if it is longer than `maxBytes`. It stops reading there. */
export async function readText(request: Request, maxBytes: number): Promise<string | undefined> {
  if (Number(request.headers.get('content-length')) > maxBytes) return undefined
  const reader = request.body?.getReader()
  const decoder = new TextDecoder()
  let text = ''
  let size = 0
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length
    if (size > maxBytes) return undefined
    text += decoder.decode(part.value, { stream: true })
  }
  return text + decoder.decode()
}

/** The JSON object in some text. Anything else is an empty one. */
export function objectIn(text: string | undefined): Record<string, unknown> {
  const value = parseJson(text ?? '')
  return isRecord(value) ? value : {}
}
