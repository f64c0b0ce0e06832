import { readLicenseKey } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Db } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { sha256 } from '../ids.js'
import { findLicense } from '../licenses/license.js'
import { customerCalled } from './customer-field.js'
import { licensePath, licensesPath } from './license-list.js'

/** The last four characters, alone or as the pages show them. */
const KEY_ENDING = /^(?:VEND)?[-….\s]*([A-Z0-9]{4})$/

/**
 * The page of what was typed. The words are never passed on, nor repeated in the refusal: a key
 * that was pasted with a slip in it is still most of a key.
 */
export async function locateLicenses(db: Db, typed = ''): Promise<string> {
  const words = wire.text(320).trim().safeParse(typed).data ?? ''
  const key = readLicenseKey(typed)
  const license = key
    ? await findLicense(db, 'hash', sha256(key))
    : await findLicense(db, 'reference', words)
  if (license) return licensePath(license.reference)

  const customer = await customerCalled(db, words)
  if (customer) return licensesPath({ customerRef: customer.reference })

  const last4 = KEY_ENDING.exec(words.toUpperCase())?.[1]
  if (last4) return licensesPath({ last4 })
  const message =
    "Nothing matches. Try a whole key, its last four characters, a customer's whole email address, or a reference."
  throw new RequestError(404, 'license_key_not_found', message)
}
