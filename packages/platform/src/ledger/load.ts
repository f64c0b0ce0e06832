import { enrolsOnFirstUse, planFromRow } from '../catalog/plan.js'
import { isPostgres } from '../db/dialect.js'
import type { Db, PlanRow, ProductRow, PurchaseRow } from '../db/schema.js'
import { ForEach } from '../db/sqlite.js'
import { list, listTable, query, queryAll, type Statement } from '../db/statements.js'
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

// No join: after waiting for a row, PostgreSQL checks it against the query again, and in a join
// with a union it can then lose the row.
const LOCK_WALLETS = `
  select wallets.*,
    (select external_ref from customers where reference = wallets.customer_ref) as external_ref
  from wallets
  where customer_ref = any(
    ?::text[] || array(select reference from customers where external_ref = any(?::text[]))
  )
  order by customer_ref for update`

// A SQLite transaction has the write lock already.
const READ_WALLETS = `
  select wallets.*, wanted.external_ref
  from (
    select reference, external_ref
    from json_each(?) as listed cross join customers where reference = listed.value
    union all
    select reference, external_ref
    from json_each(?) as listed cross join customers where external_ref = listed.value
  ) as wanted cross join wallets where wallets.customer_ref = wanted.reference`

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
  const rows = await query<Wallet & { externalRef: string | null }>(
    db,
    isPostgres(db) ? `${LOCK_WALLETS} ${ifLocked === 'skip' ? 'skip locked' : ''}` : READ_WALLETS,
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

/** Fills locked accounts with what the operations need, and gives their products. It is one round trip. */
export async function loadAccounts(
  db: Db,
  accounts: Accounts,
  operations: Operations,
  now: number,
): Promise<Map<string, ProductFacts>> {
  const drafts = accounts.byReference
  if (drafts.size === 0) return new Map()
  const named = (need: 'holdId' | 'idempotencyKey'): Pair[] =>
    operations.flatMap(({ customer, needs }) => {
      const account = accounts.find(customer)
      return account && needs?.[need] !== undefined ? [[account.customerRef, needs[need]]] : []
    })
  const withPlans = operations.flatMap(({ customer, needs }) =>
    needs?.noPurchases ? [] : (accounts.find(customer)?.customerRef ?? []),
  )
  const needsHistory = operations.some(({ needs }) => needs?.purchaseHistory)

  const [namedHolds, dueHolds, keyed, purchases, lasting, current, products] = (await queryAll(db, [
    rowsAt(db, 'holds', 'id', named('holdId')),
    rowsOf(db, drafts.keys(), 'holds', ["status = 'open' and expires_at <= ?", [now]]),
    rowsAt(db, 'entries', 'idempotency_key', named('idempotencyKey')),
    rowsOf(db, withPlans, 'purchases', [needsHistory ? 'true' : 'replaced_at is null', []]),
    // Two reads, since with `or` the index would not spare a look at every past period.
    rowsOf(db, drafts.keys(), 'allowances', ['ends_at is null', []]),
    rowsOf(db, drafts.keys(), 'allowances', ['ends_at > ?', [now]]),
    productsOf(db, operations),
  ])) as [Hold[], Hold[], Entry[], PurchaseRow[], Allowance[], Allowance[], ProductWithPlan[]]

  const holds = [...namedHolds, ...dueHolds]
  const addAllowance = (row: Allowance) => drafts.get(row.customerRef)?.allowances.set(row.key, row)
  for (const hold of holds) drafts.get(hold.customerRef)?.holds.set(hold.id, hold)
  for (const entry of keyed) {
    drafts.get(entry.customerRef)?.keyedEntries.set(entry.idempotencyKey ?? '', entry)
  }
  for (const row of purchases) {
    drafts.get(row.customerRef)?.purchases.set(row.reference, purchaseFromRow(row))
  }
  for (const allowance of [...lasting, ...current]) addAllowance(allowance)

  // A hold draws on the period in which it was placed, which may have ended since.
  const ended = holds.flatMap(({ customerRef, allowanceKey: key }): Pair[] =>
    key === null || drafts.get(customerRef)?.allowances.has(key) ? [] : [[customerRef, key]],
  )
  const readEnded = rowsAt(db, 'allowances', 'key', ended)
  if (readEnded) (await query<Allowance>(db, ...readEnded)).forEach(addAllowance)
  return productFacts(products)
}

type Pair = [customerRef: string, value: string]

/** The rows at exactly these pairs. */
function rowsAt(db: Db, table: string, column: string, pairs: Pair[]): Statement | undefined {
  if (pairs.length === 0) return undefined
  if (!isPostgres(db)) {
    return [`select * from ${table} where customer_ref = ? and ${column} = ?`, [new ForEach(pairs)]]
  }
  // The limit leaves the planner one way to go, by the key, and so nothing to weigh.
  const sql = `select found.* from unnest(?::text[], ?::text[]) as wanted (customer_ref, value)
    cross join lateral (
      select * from ${table} where customer_ref = wanted.customer_ref and ${column} = wanted.value limit 1
    ) as found`
  return [sql, [pairs.map(([customerRef]) => customerRef), pairs.map(([, value]) => value)]]
}

function rowsOf(
  db: Db,
  customerRefs: Iterable<string>,
  table: string,
  [condition, parameters]: Statement,
): Statement | undefined {
  const customers = new Set(customerRefs)
  if (customers.size === 0) return undefined
  const sql = `select ${table}.* from ${listTable(db)} as listed cross join ${table}
    where customer_ref = listed.value and (${condition})`
  return [sql, [list(db, customers), ...parameters]]
}

type ProductWithPlan = {
  product: string
  name: string
  productStatus: ProductRow['status']
} & PlanRow

function productsOf(db: Db, operations: Operations): Statement | undefined {
  const references = new Set(operations.flatMap(({ needs }) => needs?.productRef ?? []))
  if (references.size === 0) return undefined
  const sql = `select products.reference as product, products.name, products.status as product_status, plans.*
    from ${listTable(db)} as listed cross join products
    left join plans on plans.product_ref = products.reference and plans.is_default = 1
    where products.reference = listed.value`
  return [sql, [list(db, references)]]
}

function productFacts(rows: ProductWithPlan[]): Map<string, ProductFacts> {
  const products = new Map<string, ProductFacts>()
  for (const { product, name, productStatus, ...planRow } of rows) {
    if (productStatus === 'deleted') continue
    const plan = planRow.reference ? planFromRow(planRow) : undefined
    const enrols = plan && productStatus === 'active' && enrolsOnFirstUse(plan)
    products.set(product, { reference: product, name, enrolmentPlan: enrols ? plan : undefined })
  }
  return products
}
