import { formatCredits } from '@solvapay/core'
import { sql } from 'kysely'
import type { PlanTerms } from '../../catalog/plan.js'
import type { Db } from '../../db/schema.js'
import { counted, Empty, Panel, Status, shortDate } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { CustomerLink, ExportLink, emailOf } from '../parts.js'
import type { Screen } from '../screen.js'
import { contains, SearchForm, searchOf } from '../search.js'

export const customersScreen: Screen = {
  path: '/customers',
  label: 'Customers',
  async show({ context: { db, merchant }, url }) {
    const search = searchOf(url)
    const { limit, offset } = pageAt(url)
    const { total } = await matching(db, search)
      .select(({ fn }) => fn.countAll<number>().as('total'))
      .executeTakeFirstOrThrow()
    const customers = await matching(db, search)
      .innerJoin('wallets', 'wallets.customerRef', 'customers.reference')
      .selectAll('customers')
      .select(['balance', 'held'])
      .orderBy('createdAt', 'desc')
      .orderBy('reference')
      .limit(limit)
      .offset(offset)
      .execute()
    const plans = await currentPlans(
      db,
      customers.map(({ reference }) => reference),
    )

    const empty = search ? (
      <Empty title="Nobody matches">
        Try a part of a name, an email address, your own id for them, or a reference.
      </Empty>
    ) : (
      <Empty title="No customers yet">
        A customer is made when someone signs in, or first calls a paid tool.
      </Empty>
    )
    return {
      title: 'Customers',
      controls: (
        <>
          <ExportLink name="customers" />
          <ExportLink name="ledger" />
        </>
      ),
      body: (
        <>
          <SearchForm label="Search by name, email or id" url={url} />
          <Panel title={counted(total, 'customer')}>
            <Table
              label="Customers"
              rows={customers}
              empty={empty}
              columns={[
                {
                  heading: 'Customer',
                  kind: 'prose',
                  cell: (customer) => (
                    <>
                      <CustomerLink customer={customer} />
                      {customer.name && <small>{emailOf(customer)}</small>}
                    </>
                  ),
                },
                {
                  heading: 'Plan',
                  cell: ({ reference }) =>
                    plans
                      .filter(({ customerRef }) => customerRef === reference)
                      .map(({ name, productName, status }) => (
                        <div>
                          {name} {status !== 'active' && <Status value={status} />}
                          <small>{productName}</small>
                        </div>
                      )),
                },
                {
                  heading: 'Balance',
                  kind: 'number',
                  cell: ({ balance, held }) => formatCredits(balance - held, merchant.currency),
                },
                { heading: 'Since', kind: 'number', cell: ({ createdAt }) => shortDate(createdAt) },
              ]}
            />
            <Pager url={url} total={total} />
          </Panel>
        </>
      ),
    }
  },
}

function matching(db: Db, search: string) {
  const all = db.selectFrom('customers').where('deletedAt', 'is', null)
  if (!search) return all
  const words = sql`name || ' ' || email || ' ' || coalesce(external_ref, '') || ' ' || reference`
  return all.where(contains(words, search))
}

async function currentPlans(db: Db, customerRefs: string[]) {
  if (customerRefs.length === 0) return []
  const rows = await db
    .selectFrom('purchases')
    .innerJoin('products', 'products.reference', 'purchases.productRef')
    .select(['customerRef', 'purchases.status', 'terms', 'products.name as productName'])
    .where('customerRef', 'in', customerRefs)
    .where('replacedAt', 'is', null)
    .execute()
  return rows.map(({ terms, ...row }) => ({ ...row, name: (JSON.parse(terms) as PlanTerms).name }))
}
