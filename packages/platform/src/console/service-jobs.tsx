import { formatCredits } from '@solvapay/core'
import { readPage } from '../db/paging.js'
import type { JobRow } from '../db/schema.js'
import type { Progress } from '../gateway/jobs.js'
import { Empty, Panel, Status, Time } from '../pages/parts.js'
import { Pager, pageAt, Table } from '../pages/table.js'
import { customerColumn } from './parts.js'
import type { Visit } from './screen.js'

export async function jobsPanel({ context: { db, merchant }, url }: Visit, serviceId: string) {
  // Payloads and results are left unread: they are the customer's, and may be megabytes each.
  const newest = db
    .selectFrom('jobs')
    .select(['id', 'endpointId', 'customerRef', 'status', 'progress', 'credits', 'createdAt'])
    .where('serviceId', '=', serviceId)
    .orderBy('createdAt', 'desc')
    .orderBy('timestamp', 'desc')
  const { rows, total } = await readPage(newest, pageAt(url, 'jobs'))
  return (
    <Panel title="Recent jobs" aside={<small>Kept for seven days after they end</small>}>
      <Table
        label="Recent jobs"
        rows={rows}
        empty={
          <Empty title="No recent jobs">
            A caller starts one by adding /async to an invoke URL.
          </Empty>
        }
        columns={[
          {
            heading: 'Job',
            kind: 'prose',
            cell: ({ endpointId, id }) => (
              <>
                {endpointId}
                <small>{id}</small>
              </>
            ),
          },
          { heading: 'Status', cell: ({ status }) => <Status value={status.toLowerCase()} /> },
          { heading: 'Progress', kind: 'prose', cell: (job) => <JobProgress job={job} /> },
          await customerColumn(db, rows),
          {
            heading: 'Cost',
            kind: 'number',
            cell: ({ status, credits }) =>
              status === 'PENDING' || status === 'RUNNING'
                ? 'On hold'
                : formatCredits(credits, merchant.currency),
          },
          {
            heading: 'Started (UTC)',
            kind: 'number',
            cell: ({ createdAt }) => <Time at={createdAt} />,
          },
        ]}
      />
      <Pager url={url} total={total} name="jobs" />
    </Panel>
  )
}

function JobProgress({ job }: { job: Pick<JobRow, 'progress'> }) {
  const { percentageComplete, currentStage, errorMessage }: Progress = JSON.parse(job.progress)
  return (
    <>
      {Math.floor(percentageComplete)}%{currentStage && ` · ${currentStage}`}
      {errorMessage && <small class="loss">{errorMessage}</small>}
    </>
  )
}
