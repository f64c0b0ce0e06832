/** The value of some JSON, or undefined if it is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Whether a value is an object with fields: not null, and not an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The JSON object in some text. Anything else is an empty one. */
export function objectIn(text: string | undefined): Record<string, unknown> {
  const value = parseJson(text ?? '')
  return isRecord(value) ? value : {}
}
