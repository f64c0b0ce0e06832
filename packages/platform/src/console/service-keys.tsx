import { readPage } from '../db/paging.js'
import type { CustomerKeyRow, Db } from '../db/schema.js'
import { newestKeys } from '../keys/customer-keys.js'
import { Empty, Panel, Status } from '../pages/parts.js'
import { KeySummary, type NamedService, nameServices } from '../pages/service-parts.js'
import { type Column, Pager, pageAt, Table } from '../pages/table.js'
import { Confirmed, customerColumn, pathTo } from './parts.js'
import type { Visit } from './screen.js'

const KEY: Column<CustomerKeyRow> = {
  heading: 'Key',
  kind: 'prose',
  cell: (row) => <KeySummary row={row} />,
}
const STATUS: Column<CustomerKeyRow> = {
  heading: 'Status',
  cell: ({ revokedAt }) => <Status value={revokedAt === null ? 'active' : 'revoked'} />,
}

/** For a service's page. With `customerRef`, only that customer's keys. */
export async function serviceKeysPanel(
  visit: Visit,
  serviceId: string,
  customerRef: string | undefined,
) {
  const { context, url } = visit
  let keys = newestKeys(context.db, 'service').where('serviceId', '=', serviceId)
  if (customerRef) keys = keys.where('customerRef', '=', customerRef)
  const { rows, total } = await readPage(keys, pageAt(url, 'keys'))
  const revoke = ({ reference, revokedAt }: CustomerKeyRow) =>
    revokedAt === null && (
      <Confirmed
        visit={visit}
        name="revoke-service-key"
        hidden={{ reference }}
        label="Revoke"
        warning="It stops working at once. Its owner can make another in the portal."
      />
    )
  return (
    <Panel
      title={customerRef ? 'Keys of one customer' : 'Keys'}
      aside={customerRef && <a href={pathTo('services', serviceId)}>Show all</a>}
    >
      <Table
        label="Service keys"
        rows={rows}
        empty={
          <Empty title="No keys yet">
            Customers make their own in the portal, or you can issue one below.
          </Empty>
        }
        columns={[
          KEY,
          STATUS,
          await customerColumn(context.db, rows),
          { heading: 'Actions', kind: 'action', cell: revoke },
        ]}
      />
      <Pager url={url} total={total} name="keys" />
    </Panel>
  )
}

/** For a customer's page. It is left out where there is no service to have a key of. */
export async function customerKeysPanel({ context: { db }, url }: Visit, customerRef: string) {
  const keys = newestKeys(db, 'service').where('customerRef', '=', customerRef)
  const { rows, total } = await readPage(keys, pageAt(url, 'keys'))
  const services = await everyService(db)
  if (total === 0 && services.every(({ deletedAt }) => deletedAt !== null)) return null

  function serviceLink({ serviceId }: CustomerKeyRow) {
    const service = services.find(({ id }) => id === serviceId)
    if (service?.deletedAt !== null) return `${service?.title} (deleted)`
    const href = `${pathTo('services', service.id)}?${new URLSearchParams({ customerRef })}`
    return <a href={href}>{service.title}</a>
  }
  return (
    <Panel title="Service keys">
      <Table
        label="Service keys"
        rows={rows}
        empty={
          <Empty title="No service key">
            They make their own in the portal, or you issue one on{' '}
            <a href={pathTo('services')}>a service's page</a>.
          </Empty>
        }
        columns={[KEY, { heading: 'Service', kind: 'prose', cell: serviceLink }, STATUS]}
      />
      <Pager url={url} total={total} name="keys" />
    </Panel>
  )
}

/** Deleted ones too, since their keys are still listed. */
async function everyService(db: Db): Promise<NamedService[]> {
  return nameServices(db, await db.selectFrom('services').selectAll().execute())
}
