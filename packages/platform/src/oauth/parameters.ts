import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { readBytes, readJson, SMALL_BODY } from '../http/body.js'
import { OAuthError } from './errors.js'

export const SCOPES = ['openid', 'profile', 'email']

const parameter = wire.text(4096)

/** A request's parameters by OAuth's rules: an empty one is absent, and none may be repeated. */
export class Parameters {
  readonly #given: URLSearchParams

  constructor(given: URLSearchParams) {
    this.#given = given
  }

  /** A form, as the standard has it, or JSON, as some clients send. */
  static async ofBody(request: Request): Promise<Parameters> {
    if (!request.headers.get('content-type')?.includes('json')) {
      return new Parameters(new URLSearchParams((await readBytes(request, SMALL_BODY)).toString()))
    }
    const fields = z.record(z.string(), z.string()).safeParse(await readJson(request, SMALL_BODY))
    if (!fields.success)
      throw new OAuthError(
        'invalid_request',
        'The body must be a form, or a JSON object of strings.',
      )
    return new Parameters(new URLSearchParams(fields.data))
  }

  optional(name: string): string | undefined {
    const [value, ...others] = this.#given.getAll(name).filter(Boolean)
    if (others.length > 0) throw new OAuthError('invalid_request', `${name} is given twice.`)
    if (value !== undefined && !parameter.safeParse(value).success) {
      throw new OAuthError('invalid_request', `${name} is too long, or is not text.`)
    }
    return value
  }

  required(name: string): string {
    const value = this.optional(name)
    if (value === undefined) throw new OAuthError('invalid_request', `${name} is required.`)
    return value
  }
}

/** Of the scopes on offer, those that were asked for. A client that names none gets them all. */
export function narrowScope(offered: string[], asked: string | undefined): string {
  const names = asked?.split(' ') ?? offered
  return offered.filter((scope) => names.includes(scope)).join(' ')
}
