import { RequestError } from '../errors.js'

/** A refusal whose code is one of OAuth's own. */
export class OAuthError extends RequestError {
  override name = 'OAuthError'

  constructor(code: string, message: string) {
    super(code === 'invalid_client' || code === 'invalid_token' ? 401 : 400, code, message)
  }
}

/** OAuth allows a description only printable ASCII, less the quote and the backslash. */
export function errorFields(code: string, message: string) {
  return { error: code, error_description: message.replace(/[^ !#-[\]-~]/g, '?') }
}
