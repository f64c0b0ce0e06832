import { readUpTo } from '@solvapay/core/client'
import { RequestError } from '../errors.js'

const KIB = 1024
const MIB = 1024 * KIB

/** For routes that anybody may call. */
export const SMALL_BODY = 64 * KIB

/** Reads a body, and stops at the limit rather than after it. */
export async function readBytes(request: Request, maxBytes = MIB): Promise<Buffer> {
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge(maxBytes)
  // Node's server delivers no more than the declared length, and reads a whole body much faster.
  const isBounded =
    request.headers.has('content-length') && !request.headers.has('transfer-encoding')
  const reading = isBounded
    ? request.arrayBuffer()
    : readUpTo(maxBytes, request.body).then((bytes) => bytes?.buffer)
  const bytes = await reading.catch(() => {
    // A caller who hangs up is no failure of the platform's, to be logged and alerted on.
    throw new RequestError(400, 'body_incomplete', 'The request body was cut short.')
  })
  if (!bytes) throw tooLarge(maxBytes)
  return Buffer.from(bytes)
}

function tooLarge(maxBytes: number): RequestError {
  const limit = maxBytes < MIB ? `${maxBytes / KIB} KiB` : `${maxBytes / MIB} MiB`
  return new RequestError(413, 'body_too_large', `The request body is larger than ${limit}.`)
}

export async function readJson(request: Request, maxBytes = MIB): Promise<unknown> {
  return parseJson(await readBytes(request, maxBytes))
}

/** An empty body is an empty object, and a null field an absent one: clients send both. */
export function parseJson(bytes: Uint8Array): unknown {
  let value: unknown
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    value = text.trim() === '' ? {} : JSON.parse(text)
  } catch {
    throw new RequestError(400, 'invalid_json', 'The request body is not valid JSON in UTF-8.')
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null))
}

export type FormFields = Record<string, string>

/** The fields of a posted form that were filled in. */
export async function readForm(request: Request, maxBytes = SMALL_BODY): Promise<FormFields> {
  const fields = new URLSearchParams((await readBytes(request, maxBytes)).toString())
  return Object.fromEntries([...fields].filter(([, value]) => value.trim() !== ''))
}
