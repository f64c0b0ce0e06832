import { apiError, exchange, parseJson } from '@solvapay/core/client'
import { PATIENCE_MS } from './patience.js'

/** For the routes that the SDK has no method for. It throws the SDK's errors. */
export function apiAt({ apiBaseUrl, apiKey }) {
  return async (method, path, { idempotencyKey, ...body } = {}) => {
    const headers = { authorization: `Bearer ${apiKey}` }
    if (idempotencyKey) headers['idempotency-key'] = idempotencyKey
    const init = { method, headers, body: JSON.stringify(body) }
    const { response, text } = await exchange(
      { fetch, timeoutMs: PATIENCE_MS },
      apiBaseUrl + path,
      init,
    )
    if (!response.ok) throw apiError(response.status, parseJson(text), response.headers)
    return JSON.parse(text)
  }
}
