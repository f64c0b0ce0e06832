import type { LicenseRefusal } from '@solvapay/core'
import type { Context } from '../context.js'
import type { ActivationRow, Db } from '../db/schema.js'
import { vendEvent } from '../events/event.js'
import { publish } from '../events/publish.js'
import { sha256 } from '../ids.js'
import { lockLicense } from './keys.js'
import { keyData, type License, refusalOf } from './license.js'

/** Bounds the rows that one key can make on a plan that sets no limit. */
const MAX_ACTIVATIONS = 10_000

interface Device {
  instance_name?: string | undefined
  instance_id?: string | undefined
  machine_id?: string | undefined
}

type Activated =
  | { activation: ActivationRow }
  | { reason: LicenseRefusal | 'activation_limit_reached'; limit?: number }

export function activationsOf(db: Db, keyRef: string): Promise<ActivationRow[]> {
  return db
    .selectFrom('activations')
    .selectAll()
    .where('keyRef', '=', keyRef)
    .orderBy('createdAt')
    .orderBy('id')
    .execute()
}

export async function countActivations(db: Db, keyRef: string): Promise<number> {
  const query = db.selectFrom('activations').select(({ fn }) => fn.countAll<number>().as('count'))
  return (await query.where('keyRef', '=', keyRef).executeTakeFirstOrThrow()).count
}

/** Gives a device a slot of a key, or the one that it has. The owner's lock puts simultaneous ones in order. */
export async function activate(
  tx: Context,
  keyRef: string,
  device: Device & { instance_name: string; instance_id: string },
): Promise<Activated> {
  const license = await lockLicense(tx, keyRef)
  const now = tx.clock.now()
  const reason = refusalOf(license, now)
  if (reason) return { reason }

  const latest = {
    instanceName: device.instance_name,
    instanceId: device.instance_id,
    lastSeenAt: now,
  }
  const slot = slotOf(device)
  const known = await tx.db
    .updateTable('activations')
    .set(latest)
    .where('keyRef', '=', keyRef)
    .where('slot', '=', slot)
    .returningAll()
    .executeTakeFirst()
  if (known) return { activation: known }

  const limit = license.purchase?.terms.maxActivations ?? MAX_ACTIVATIONS
  if ((await countActivations(tx.db, keyRef)) >= limit) {
    return { reason: 'activation_limit_reached', limit }
  }
  const activation = { id: crypto.randomUUID(), keyRef, slot, ...latest, createdAt: now }
  await tx.db.insertInto('activations').values(activation).execute()
  await publish(tx, [vendEvent('key.activated', license.customerRef, dataOf(license, activation))])
  return { activation }
}

/** Frees a slot. Answers whether there was one. The caller holds the owner's lock. */
export async function deactivate(
  tx: Context,
  license: License,
  device: Device & { activation_id?: string | undefined },
): Promise<boolean> {
  const { activation_id, machine_id, instance_name, instance_id = '' } = device
  const ofKey = tx.db
    .deleteFrom('activations')
    .where('keyRef', '=', license.reference)
    .returningAll()
  let meant = ofKey.where((row) => row('instanceId', '=', instance_id).or('id', '=', instance_id))
  if (machine_id && instance_name) meant = ofKey.where('slot', '=', slotOf(device))
  if (activation_id) meant = ofKey.where('id', '=', activation_id)

  const freed = await meant.execute()
  const events = freed.map((activation) =>
    vendEvent('key.deactivated', license.customerRef, {
      ...dataOf(license, activation),
      reason: 'activation_removed',
    }),
  )
  await publish(tx, events)
  return freed.length > 0
}

function slotOf({ machine_id, instance_name, instance_id }: Device): string {
  return sha256(JSON.stringify(machine_id ? [machine_id, instance_name] : [instance_id]))
}

function dataOf(license: License, { id, instanceName }: ActivationRow) {
  return { ...keyData(license), activation_id: id, instance_name: instanceName }
}
