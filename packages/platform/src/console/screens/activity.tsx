import { readPage } from '../../db/paging.js'
import { Panel, Time } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { CustomerLink } from '../parts.js'
import type { Screen } from '../screen.js'
import { customersAt } from './payments.js'

export const activityScreen: Screen = {
  path: '/activity',
  label: 'Activity',
  async show({ context: { db }, url }) {
    const { rows, total } = await readPage(
      db.selectFrom('adminActions').selectAll().orderBy('sequence', 'desc'),
      pageAt(url),
    )
    const customers = await customersAt(
      db,
      rows.flatMap(({ customerRef }) => customerRef ?? []),
    )
    const linkTo = (customerRef: string | null) =>
      customers
        .filter(({ reference }) => reference === customerRef)
        .map((customer) => <CustomerLink customer={customer} />)
    return {
      title: 'Activity',
      body: (
        <Panel title="What was done in this console">
          <Table
            label="Activity"
            rows={rows}
            columns={[
              { heading: 'Action', kind: 'prose', cell: ({ action }) => action },
              {
                heading: 'Customer',
                kind: 'prose',
                cell: ({ customerRef }) => linkTo(customerRef),
              },
              {
                heading: 'By',
                cell: ({ actor, address }) => (
                  <>
                    {actor}
                    <small>{address}</small>
                  </>
                ),
              },
              {
                heading: 'Time (UTC)',
                kind: 'number',
                cell: ({ createdAt }) => <Time at={createdAt} />,
              },
            ]}
          />
          <Pager url={url} total={total} />
        </Panel>
      ),
    }
  },
}
