import { formatCredits, formatUnits, fromMicroUnits } from '@solvapay/core'
import { sql } from 'kysely'
import type { Context } from '../../context.js'
import { readPage } from '../../db/paging.js'
import { readEntries } from '../../ledger/entries.js'
import { LedgerTable } from '../../pages/ledger-table.js'
import { Panel, Time } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import type { PortalPage } from '../page.js'

export const usagePage: PortalPage = {
  path: '/usage',
  label: 'Usage',

  async show({ context, customer, url }) {
    const { currency } = context.merchant
    const { entries, total } = await readEntries(context, customer.reference, pageAt(url))
    const holds = await readPage(openHolds(context, customer.reference), pageAt(url, 'holds'))
    return {
      title: 'Usage',
      note: 'What each call cost, and every other change to your balance.',
      body: (
        <>
          {holds.total > 0 && (
            <Panel title="Running now">
              <p>This is on hold until each call ends. A call that fails costs nothing.</p>
              <Table
                label="Open holds"
                rows={holds.rows}
                columns={[
                  {
                    heading: 'What',
                    kind: 'prose',
                    cell: ({ tool, units, createdAt }) => (
                      <>
                        {tool ?? 'Call'}
                        <small>
                          {formatUnits(fromMicroUnits(units))} · since <Time at={createdAt} /> UTC
                        </small>
                      </>
                    ),
                  },
                  {
                    heading: 'On hold',
                    kind: 'number',
                    cell: ({ credits }) =>
                      credits > 0 ? formatCredits(credits, currency) : 'In the plan',
                  },
                ]}
              />
              <Pager url={url} total={holds.total} name="holds" />
            </Panel>
          )}
          <Panel title="History">
            <LedgerTable entries={entries} currency={currency} />
            <Pager url={url} total={total} />
          </Panel>
        </>
      ),
    }
  },
}

function openHolds({ db, clock }: Context, customerRef: string) {
  return db
    .selectFrom('holds')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .where('status', '=', sql.lit('open'))
    .where('expiresAt', '>', clock.now())
    .orderBy('createdAt', 'desc')
    .orderBy('id')
}
