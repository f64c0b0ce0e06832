import { QUOTE_STATUSES, type QuoteStatus } from '@solvapay/core'
import { sql } from 'kysely'
import { readPage } from '../../db/paging.js'
import type { Db } from '../../db/schema.js'
import { Empty } from '../../pages/parts.js'
import { pageAt } from '../../pages/table.js'
import { allows, isTerminal } from '../../quotes/states.js'
import { pathTo } from '../parts.js'
import { newestRequests, RequestsPanel } from '../review-list.js'
import type { Screen, Visit } from '../screen.js'
import { contains, SearchForm, searchOf } from '../search.js'

const FILTERS = {
  queue: { label: 'Queue', has: (status) => allows(status, 'deliver') },
  unpaid: { label: 'Unpaid', has: (status) => allows(status, 'expire') },
  delivered: { label: 'Delivered', has: (status) => status === 'completed' },
  closed: { label: 'Closed', has: (status) => isTerminal(status) && status !== 'completed' },
  all: { label: 'All', has: (_status) => true },
} satisfies Record<string, { label: string; has(status: QuoteStatus): boolean }>

type Filter = keyof typeof FILTERS

export const reviewsScreen: Screen = {
  path: '/reviews',
  label: 'Reviews',
  async show(visit) {
    const filter = filterOf(visit.url)
    return {
      title: 'Reviews',
      note: 'Work that an agent asked for, your concierge quoted, and a person approved.',
      controls: (
        <nav class="tabs" aria-label="Requests to show">
          {Object.entries(FILTERS).map(([name, { label }]) => (
            <a
              href={`${pathTo('reviews')}?show=${name}`}
              aria-current={name === filter ? 'true' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
      ),
      body: (
        <>
          <SearchForm label="Search by request id or email" url={visit.url} />
          {await listPanel(visit, filter)}
        </>
      ),
    }
  },
}

/** A search looks in every state. */
function filterOf(url: URL): Filter {
  if (searchOf(url)) return 'all'
  const name = url.searchParams.get('show') ?? ''
  return Object.hasOwn(FILTERS, name) ? (name as Filter) : 'queue'
}

async function listPanel(visit: Visit, filter: Filter) {
  const { db } = visit.context
  const search = searchOf(visit.url)
  const isQueue = filter === 'queue'
  let requests = isQueue ? inOrderOfWork(db) : newestRequests(db)
  requests = requests.where('status', 'in', QUOTE_STATUSES.filter(FILTERS[filter].has))
  if (search) requests = requests.where(contains(sql`id || ' ' || email`, search))

  const page = await readPage(requests, pageAt(visit.url))
  const order = isQueue ? 'Oldest first, then those that wait for their customer' : 'Newest first'
  return (
    <RequestsPanel
      visit={visit}
      {...page}
      by={isQueue ? 'paidAt' : 'createdAt'}
      aside={page.total > 1 && <small>{order}</small>}
      empty={page.total === 0 && (await whyEmpty(visit, filter))}
    />
  )
}

/** Work that waits for its customer stays in the queue, at its end, so that none is forgotten. */
function inOrderOfWork(db: Db) {
  const waitsForCustomer = sql`status = 'awaiting_review_response' or (status = 'paid' and awaits_documents = 1)`
  return db
    .selectFrom('quoteRequests')
    .selectAll()
    .orderBy(waitsForCustomer)
    .orderBy('paidAt')
    .orderBy('createdAt')
    .orderBy('id')
}

async function whyEmpty({ context: { db }, url }: Visit, filter: Filter) {
  if (searchOf(url)) {
    return <Empty title="No request matches">Try a part of an email address or a request id.</Empty>
  }
  if (!(await db.selectFrom('quoteRequests').select('id').limit(1).executeTakeFirst())) {
    return (
      <Empty title="No requests yet">
        Give your MCP server the tools of <code>createQuoteDesk</code>. What agents ask for with{' '}
        <code>request_review</code> appears here.
      </Empty>
    )
  }
  return (
    <Empty
      title={filter === 'queue' ? 'Nothing waits for a reviewer' : 'No request is in this state'}
    >
      {filter === 'queue' && 'A request joins the queue once it is approved. '}
      <a href={`${pathTo('reviews')}?show=all`}>See all requests</a>
    </Empty>
  )
}
