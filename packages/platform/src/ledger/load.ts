import { enrolsOnFirstUse, planFromRow } from '../catalog/plan.js'
import { list, listTable, placeholders, query } from '../db/bulk.js'
import { isPostgres } from '../db/dialect.js'
import type { Db, PlanRow, ProductRow, PurchaseRow } from '../db/schema.js'
import { purchaseFromRow } from '../purchases/purchase.js'
import type { Allowance, Entry, Hold, Wallet } from './account.js'
import { Draft } from './draft.js'
import type { CustomerKey, Operation, ProductFacts } from './operation.js'

type Operations = readonly Operation<unknown>[]

/** The locked accounts of one batch. */
export class Accounts {
  readonly byReference = new Map<string, Draft>()
  readonly byExternalRef = new Map<string, Draft>()

  find(customer: CustomerKey): Draft | undefined {
    return 'customerRef' in customer
      ? this.byReference.get(customer.customerRef)
      : this.byExternalRef.get(customer.externalRef)
  }
}

/** What to do about a customer whom another transaction has locked. `skip` leaves them out, as if unknown. */
export type IfLocked = 'wait' | 'skip'

/** Locks the operations' customers. One statement in one order, so two batches cannot deadlock. */
export async function lockAccounts(
  db: Db,
  operations: Operations,
  ifLocked: IfLocked,
): Promise<Accounts> {
  const references = new Set<string>()
  const externalRefs = new Set<string>()
  for (const { customer } of operations) {
    if ('customerRef' in customer) references.add(customer.customerRef)
    else externalRefs.add(customer.externalRef)
  }
  const lock = `order by wallets.customer_ref for update of wallets ${ifLocked === 'skip' ? 'skip locked' : ''}`
  const rows = await query<Wallet & { externalRef: string | null }>(
    db,
    `select wallets.*, wanted.external_ref
     from (
       select reference, external_ref
       from ${listTable(db)} as listed cross join customers where reference = listed.value
       union all
       select reference, external_ref
       from ${listTable(db)} as listed cross join customers where external_ref = listed.value
     ) as wanted cross join wallets where wallets.customer_ref = wanted.reference
     ${isPostgres(db) ? lock : ''}`,
    [list(db, references), list(db, externalRefs)],
  )

  const accounts = new Accounts()
  for (const { externalRef, ...wallet } of rows) {
    const draft = new Draft(wallet)
    accounts.byReference.set(wallet.customerRef, draft)
    if (externalRef !== null) accounts.byExternalRef.set(externalRef, draft)
  }
  return accounts
}

/** Fills locked accounts with what the operations need. The number of queries does not grow with theirs. */
export async function loadAccounts(
  db: Db,
  accounts: Accounts,
  operations: Operations,
  now: number,
): Promise<void> {
  const drafts = accounts.byReference
  if (drafts.size === 0) return
  const customers = list(db, drafts.keys())
  const theirRows = <Row>(table: string, condition: string, ...parameters: unknown[]) =>
    query<Row>(
      db,
      `select ${table}.* from ${listTable(db)} as listed cross join ${table}
       where customer_ref = listed.value and (${condition})`,
      [customers, ...parameters],
    )

  const named = (need: 'holdId' | 'idempotencyKey'): Pair[] =>
    operations.flatMap(({ customer, needs }) => {
      const account = accounts.find(customer)
      return account && needs?.[need] !== undefined ? [[account.customerRef, needs[need]]] : []
    })

  const holds = [
    ...(await rowsAt<Hold>(db, 'holds', 'id', named('holdId'))),
    ...(await theirRows<Hold>('holds', "status = 'open' and expires_at <= ?", now)),
  ]
  for (const hold of holds) drafts.get(hold.customerRef)?.holds.set(hold.id, hold)

  const keyed = await rowsAt<Entry>(db, 'entries', 'idempotency_key', named('idempotencyKey'))
  for (const entry of keyed) {
    drafts.get(entry.customerRef)?.keyedEntries.set(entry.idempotencyKey ?? '', entry)
  }

  const needsHistory = operations.some(({ needs }) => needs?.purchaseHistory)
  const purchases = await theirRows<PurchaseRow>(
    'purchases',
    needsHistory ? 'true' : 'replaced_at is null',
  )
  for (const row of purchases) {
    drafts.get(row.customerRef)?.purchases.set(row.reference, purchaseFromRow(row))
  }

  // A hold draws on the period in which it was placed, which may have ended since.
  const earliest = holds.reduce((time, hold) => Math.min(time, hold.createdAt), now)
  const allowances = await theirRows<Allowance>(
    'allowances',
    'ends_at is null or ends_at > ?',
    earliest,
  )
  for (const row of allowances) drafts.get(row.customerRef)?.allowances.set(row.key, row)
}

type Pair = [customerRef: string, value: string]

/** The rows at exactly these pairs. A join, since SQLite uses no index for a list of pairs. */
async function rowsAt<Row>(db: Db, table: string, column: string, pairs: Pair[]): Promise<Row[]> {
  if (pairs.length === 0) return []
  return query<Row>(
    db,
    `with wanted (customer_ref, value) as (values ${placeholders(pairs.length, 2)})
     select found.* from wanted cross join ${table} as found
     where found.customer_ref = wanted.customer_ref and found.${column} = wanted.value`,
    pairs.flat(),
  )
}

export async function loadProducts(
  db: Db,
  operations: Operations,
): Promise<Map<string, ProductFacts>> {
  const products = new Map<string, ProductFacts>()
  const references = new Set(operations.flatMap(({ needs }) => needs?.productRef ?? []))
  if (references.size === 0) return products

  const rows = await query<
    { product: string; name: string; productStatus: ProductRow['status'] } & PlanRow
  >(
    db,
    `select products.reference as product, products.name, products.status as product_status, plans.*
     from ${listTable(db)} as listed cross join products
     left join plans on plans.product_ref = products.reference and plans.is_default = 1
     where products.reference = listed.value`,
    [list(db, references)],
  )
  for (const { product, name, productStatus, ...planRow } of rows) {
    if (productStatus === 'deleted') continue
    const plan = planRow.reference ? planFromRow(planRow) : undefined
    const enrols = plan && productStatus === 'active' && enrolsOnFirstUse(plan)
    products.set(product, { reference: product, name, enrolmentPlan: enrols ? plan : undefined })
  }
  return products
}
