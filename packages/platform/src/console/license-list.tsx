import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import type { Page } from '../db/paging.js'
import type { CustomerRow } from '../db/schema.js'
import { type License, readLicenses, selectLicenses } from '../licenses/license.js'
import { licensedProducts } from '../licenses/projects.js'
import { LicenseStatus, MaskedKey } from '../pages/license-parts.js'
import { Empty, Panel, shortDate } from '../pages/parts.js'
import { type Column, PAGE_SIZE, Table } from '../pages/table.js'
import { emailOf, pathTo } from './parts.js'
import type { Visit } from './screen.js'

export interface LicenseFilter {
  customerRef?: string | undefined
  last4?: string | undefined
}

/** The Licenses screen, narrowed. */
export function licensesPath(filter: { customerRef: string } | { last4: string }): string {
  return `${pathTo('licenses')}?${new URLSearchParams(filter)}`
}

export function licensePath(reference: string): string {
  return pathTo('licenses', 'keys', reference)
}

/** A page of keys, newest first, and the number of them in all. */
export async function listLicenses(
  { db }: Context,
  { customerRef, last4 }: LicenseFilter,
  { limit, offset }: Page,
): Promise<{ licenses: License[]; total: number }> {
  let matching = selectLicenses(db)
  if (customerRef) matching = matching.where('customerRef', '=', customerRef)
  if (last4) matching = matching.where('last4', '=', last4)
  const { total } = await matching
    .clearSelect()
    .select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow()
  const newest = matching
    .orderBy('customerKeys.createdAt', 'desc')
    .orderBy('customerKeys.reference')
  return { licenses: await readLicenses(db, newest.limit(limit).offset(offset)), total }
}

export function OwnerLink({ license }: { license: License }) {
  const { customerRef } = license
  return <a href={pathTo('customers', customerRef)}>{emailOf(license) ?? customerRef}</a>
}

export async function licenseTable(
  { db, clock }: Context,
  licenses: License[],
  { empty, withOwner }: { empty: Child; withOwner: boolean },
) {
  const products = await db.selectFrom('products').select(['reference', 'name']).execute()
  const names = new Map(products.map(({ reference, name }) => [reference, name]))
  const owner: Column<License> = {
    heading: 'Customer',
    cell: (license) => <OwnerLink license={license} />,
  }
  return (
    <Table
      label="License keys"
      rows={licenses}
      empty={empty}
      columns={[
        {
          heading: 'Key',
          cell: (license) => (
            <a href={licensePath(license.reference)}>
              <MaskedKey license={license} />
            </a>
          ),
        },
        ...(withOwner ? [owner] : []),
        {
          heading: 'Plan',
          kind: 'prose',
          cell: ({ productRef, purchase }) =>
            `${names.get(productRef)}: ${purchase?.terms.name ?? 'no plan'}`,
        },
        {
          heading: 'Status',
          cell: (license) => <LicenseStatus license={license} now={clock.now()} />,
        },
        { heading: 'Issued', kind: 'number', cell: ({ createdAt }) => shortDate(createdAt) },
      ]}
    />
  )
}

/** For a customer's page. It is left out where nothing is sold by key. */
export async function licensesPanel({ context }: Visit, { reference: customerRef }: CustomerRow) {
  const { licenses } = await listLicenses(context, { customerRef }, { limit: PAGE_SIZE, offset: 0 })
  if (licenses.length === 0 && (await licensedProducts(context.db)).length === 0) return null
  const empty = <Empty title="No license key">They get one on a pricing page, or from you.</Empty>
  return (
    <Panel
      title="License keys"
      aside={<a href={licensesPath({ customerRef })}>See all, or issue one</a>}
    >
      {await licenseTable(context, licenses, { empty, withOwner: false })}
    </Panel>
  )
}
