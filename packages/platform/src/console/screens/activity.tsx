import { readPage } from '../../db/paging.js'
import { Panel, Time } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { customerColumn } from '../parts.js'
import type { Screen } from '../screen.js'

export const activityScreen: Screen = {
  path: '/activity',
  label: 'Activity',
  async show({ context: { db }, url }) {
    const { rows, total } = await readPage(
      // Two actions at the same moment may share a place, and must not swap between pages.
      db.selectFrom('adminActions').selectAll().orderBy('sequence', 'desc').orderBy('reference'),
      pageAt(url),
    )
    return {
      title: 'Activity',
      body: (
        <Panel title="What was done in this console">
          <Table
            label="Activity"
            rows={rows}
            columns={[
              { heading: 'Action', kind: 'prose', cell: ({ action }) => action },
              await customerColumn(db, rows),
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
