import { randomInt } from 'node:crypto'
import { getProduct } from '../catalog/store.js'
import type { Transaction } from '../environment.js'
import { type NewEvent, vendEvent } from '../events/event.js'
import { newReference } from '../ids.js'
import { storeKey } from '../keys/customer-keys.js'
import { isPlaceholder } from '../mail/addresses.js'
import { queueMail } from '../mail/queue.js'
import { LICENSES, portalPath } from '../portal/paths.js'
import { DAY, toIso } from '../time.js'
import { deactivationOf, findLicense, keyData, type License } from './license.js'
import { clientConfig, findProject } from './projects.js'

// No 0, 1, I, L or O, which are taken for one another. Sixteen of these are 79 bits.
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ'

export function newLicenseKey(): string {
  const group = () => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')
  return ['VEND', group(), group(), group(), group()].join('-')
}

export interface Owner {
  customerRef: string
  productRef: string
}

/** Stores a key's hash, and gives the event that the caller must publish. The caller holds the customer's lock. */
export async function storeLicense(
  tx: Transaction,
  { customerRef, productRef }: Owner,
  key: string,
): Promise<{ license: License; created: NewEvent }> {
  const reference = newReference('lic')
  const { createdAt } = await storeKey(
    tx,
    { reference, kind: 'license', customerRef, productRef },
    key,
  )
  const license = (await findLicense(tx.db, 'reference', reference)) as License
  // A key that is made while its plan is unpaid is announced when the payment comes, like the others.
  license.deactivatedFor = deactivationOf(license)
  await tx.db
    .updateTable('customerKeys')
    .set({ deactivatedFor: license.deactivatedFor })
    .where('reference', '=', reference)
    .execute()
  const created = vendEvent('key.created', customerRef, {
    ...keyData(license),
    created_at: toIso(createdAt),
  })
  return { license, created }
}

/** Chooses the key that a checkout will bring. It is stored as it is, to be mailed, but opens nothing yet. */
export async function promiseKey({ db }: Transaction, checkoutSessionId: string): Promise<string> {
  const key = newLicenseKey()
  await db.insertInto('promisedKeys').values({ checkoutSessionId, key }).execute()
  return key
}

/** Answers whether there is an address to send it to, and a way to send it. */
export async function mailLicenseKey(
  tx: Transaction,
  { email, productRef }: License,
  key: string,
): Promise<boolean> {
  if (!tx.mailer || isPlaceholder(email)) return false
  const { name } = await getProduct(tx.db, productRef)
  const text = [
    `Your license key for ${name} is ${key}`,
    'Add it to the configuration of your MCP client:',
    clientConfig(tx, await findProject(tx.db, 'productRef', productRef), name, key),
    `We keep no copy of it. To see your devices, or to replace the key, sign in at ${tx.url}${portalPath(LICENSES)}`,
  ].join('\n\n')
  await queueMail(tx, { to: email, subject: `Your license key for ${name}`, text }, 3 * DAY)
  return true
}
