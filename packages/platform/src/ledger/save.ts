import { insertAll, insertion } from '../db/insert.js'
import type { Db } from '../db/schema.js'
import { purchaseToRow } from '../purchases/purchase.js'
import { type Draft, WALLET_FIELDS } from './draft.js'

/** Writes what a batch changed. */
export async function saveAccounts(db: Db, drafts: Draft[]): Promise<void> {
  const changes = drafts.map(({ changed }) => changed)
  const purchases = changes.flatMap((changed) => [...changed.purchases.values()])
  const holds = changes.flatMap((changed) => [...changed.holds.values()])
  const entries = changes.flatMap((changed) => changed.entries)
  const allowances = changes.flatMap((changed) => [...changed.allowances.values()])
  const wallets = drafts.filter(({ changed }) => changed.wallet).map(({ wallet }) => wallet)

  // A replaced purchase goes first: the database allows one current purchase of a product.
  purchases.sort((a, b) => Number(a.replacedAt === null) - Number(b.replacedAt === null))
  await insertAll(db, [
    insertion('purchases', purchases.map(purchaseToRow), {
      key: ['reference'],
      update: [
        'terms',
        'status',
        'funding',
        'paymentRef',
        'packCount',
        'packUnits',
        'paidUntil',
        'dueAt',
        'overdueSince',
        'retryAt',
        'renewalFailures',
        'cancelledAt',
        'cancellationReason',
        'endedAt',
        'replacedAt',
      ],
    }),
    insertion('holds', holds, {
      key: ['id', 'customerRef'],
      update: [
        'status',
        'expiresAt',
        'allowanceUnits',
        'credits',
        'capturedUnits',
        'capturedCredits',
        'unbilledUnits',
      ],
    }),
    insertion('entries', entries),
    insertion('allowances', allowances, {
      key: ['customerRef', 'key'],
      update: ['used', 'held', 'notices'],
    }),
    insertion('wallets', wallets, {
      key: ['customerRef'],
      update: WALLET_FIELDS,
    }),
  ])
}
