import type { Context } from '../context.js'
import { newReference } from '../ids.js'
import type { Change } from './screen.js'

interface Actor {
  name: string
  address: string
}

export async function logAction(
  tx: Context,
  { name, address }: Actor,
  { action, customerRef }: Change,
): Promise<void> {
  const { last } = await tx.db
    .selectFrom('adminActions')
    .select(({ fn }) => fn.max<number | null>('sequence').as('last'))
    .executeTakeFirstOrThrow()
  await tx.db
    .insertInto('adminActions')
    .values({
      reference: newReference('act'),
      sequence: (last ?? 0) + 1,
      actor: name,
      address,
      action,
      customerRef: customerRef ?? null,
      createdAt: tx.clock.now(),
    })
    .execute()
}
