import * as wire from '@solvapay/core/wire'
import { readPage } from '../../db/paging.js'
import type { DeliveryRow, EndpointRow } from '../../db/schema.js'
import { parseInput } from '../../http/route.js'
import { Field, Select } from '../../pages/forms.js'
import { Empty, Panel, Status, shortDate, Time } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import {
  addEndpoint,
  getEndpoint,
  redeliver,
  removeEndpoint,
  rotateSecret,
} from '../../webhooks/endpoints.js'
import { ActionForm, Confirmed, pathTo, shownUrl } from '../parts.js'
import type { Screen } from '../screen.js'

const FORMATS = { solvapay: 'Billing events', vend: "License events, in Vend's format" }

export const webhooksScreen: Screen = {
  path: '/webhooks',
  label: 'Webhooks',
  async show(visit) {
    const { context, url } = visit
    const all = context.db
      .selectFrom('webhookEndpoints')
      .selectAll()
      .orderBy('createdAt')
      .orderBy('reference')
    const { rows, total } = await readPage(all, pageAt(url))
    const typed = visit.typed('add-endpoint')
    return {
      title: 'Webhooks',
      body: (
        <>
          <Panel title="Endpoints">
            <Table
              label="Endpoints"
              rows={rows}
              empty={
                <Empty title="No endpoints yet">
                  Add your server's URL below, and it hears of every payment and change of plan.
                </Empty>
              }
              columns={[
                {
                  heading: 'URL',
                  kind: 'prose',
                  cell: (row) => (
                    <a href={pathTo('webhooks', row.reference)}>{shownUrl(row.url)}</a>
                  ),
                },
                {
                  heading: 'Events',
                  kind: 'prose',
                  cell: describeEvents,
                },
                { heading: 'Added', kind: 'number', cell: ({ createdAt }) => shortDate(createdAt) },
              ]}
            />
            <Pager url={url} total={total} />
          </Panel>
          <Panel title="Add an endpoint">
            <ActionForm visit={visit} name="add-endpoint">
              <div class="fields">
                <Field label="URL" name="url" type="url" value={typed?.url} required wide />
                <Field
                  label="Events"
                  name="events"
                  value={typed?.events}
                  hint="Such as payment.succeeded, with spaces between them. Empty for all."
                  wide
                />
                <Select label="Format" name="format" value={typed?.format} options={FORMATS} />
              </div>
              <button type="submit">Add endpoint</button>
            </ActionForm>
          </Panel>
        </>
      ),
    }
  },

  actions: {
    'add-endpoint': {
      done: 'The endpoint has been added, with its signing secret.',
      async run({ context, fields, act }) {
        const enabledEvents = fields.events?.split(/[\s,]+/).filter(Boolean)
        const input = parseInput(wire.webhookEndpointInput, {
          url: fields.url,
          format: fields.format,
          enabledEvents,
        })
        await context.addressGuard.check(new URL(input.url))
        return act(async (tx) => {
          const { reference, secret } = await addEndpoint(tx, input)
          return {
            action: `Added the webhook endpoint ${reference}, at ${new URL(input.url).host}`,
            secret,
          }
        })
      },
    },
  },
}

export const endpointScreen: Screen = {
  path: '/webhooks/:endpointRef',
  async show(visit) {
    const { context, url } = visit
    const endpoint = await getEndpoint(context.db, visit.param('endpointRef'))
    const onlyFailed = url.searchParams.get('status') === 'failed'
    const all = context.db
      .selectFrom('webhookDeliveries')
      .selectAll()
      .where('endpointRef', '=', endpoint.reference)
      .orderBy('sequence', 'desc')
    const { rows, total } = await readPage(
      onlyFailed ? all.where('status', '=', 'failed') : all,
      pageAt(url),
    )
    const filter = (
      <a href={url.pathname + (onlyFailed ? '' : '?status=failed')}>
        {onlyFailed ? 'Show all' : 'Show only the failed'}
      </a>
    )
    return {
      title: shownUrl(endpoint.url),
      note: `${endpoint.reference} · ${describeEvents(endpoint)}`,
      body: (
        <>
          <Panel title="Deliveries" aside={filter}>
            <Table
              label="Deliveries"
              rows={rows}
              empty={
                <Empty title="No deliveries here">
                  An event is sent when a customer is made, pays or changes their plan.
                </Empty>
              }
              columns={[
                { heading: 'Event', kind: 'prose', cell: (row) => <Event delivery={row} /> },
                { heading: 'Status', cell: ({ status }) => <Status value={status} /> },
                {
                  heading: 'Last attempt',
                  kind: 'prose',
                  cell: (row) => <LastAttempt delivery={row} />,
                },
                {
                  heading: 'Time (UTC)',
                  kind: 'number',
                  cell: ({ createdAt }) => <Time at={createdAt} />,
                },
                {
                  heading: 'Actions',
                  kind: 'action',
                  cell: ({ reference }) => (
                    <ActionForm visit={visit} name="redeliver" hidden={{ deliveryRef: reference }}>
                      <button type="submit" class="plain">
                        Send again
                      </button>
                    </ActionForm>
                  ),
                },
              ]}
            />
            <Pager url={url} total={total} />
          </Panel>
          <Panel title="Settings">
            <Confirmed
              visit={visit}
              name="rotate-secret"
              label="Replace the secret"
              warning={
                endpoint.format === 'vend'
                  ? 'The old secret signs only the news of this.'
                  : 'The old secret signs beside the new one for a day.'
              }
            />
            <Confirmed
              visit={visit}
              name="remove-endpoint"
              label="Remove endpoint"
              warning="Nothing more is sent to it, and its deliveries are forgotten."
            />
          </Panel>
        </>
      ),
    }
  },

  actions: {
    redeliver: {
      done: 'The event will be sent again.',
      run: ({ param, fields, act }) =>
        act(async (tx) => {
          const deliveryRef = parseInput(wire.identifier, fields.deliveryRef)
          const { eventId, customerRef } = await redeliver(tx, param('endpointRef'), deliveryRef)
          return { action: `Sent ${eventId} again`, customerRef }
        }),
    },
    'rotate-secret': {
      done: 'The endpoint has a new signing secret.',
      run: ({ param, act }) =>
        act(async (tx) => {
          const { reference, secret } = await rotateSecret(tx, param('endpointRef'))
          return { action: `Replaced the secret of ${reference}`, secret }
        }),
    },
    'remove-endpoint': {
      done: 'The endpoint has been removed.',
      run: ({ param, act }) =>
        act(async (tx) => {
          const { reference } = await getEndpoint(tx.db, param('endpointRef'))
          await removeEndpoint(tx.db, reference)
          return { action: `Removed the webhook endpoint ${reference}` }
        }),
      next: () => pathTo('webhooks'),
    },
  },
}

function Event({ delivery: { eventType, payload } }: { delivery: DeliveryRow }) {
  return (
    <details>
      <summary>{eventType}</summary>
      <pre>{JSON.stringify(JSON.parse(payload), null, 2)}</pre>
    </details>
  )
}

function LastAttempt({ delivery }: { delivery: DeliveryRow }) {
  const attempts: { responseStatus?: number; error?: string }[] = JSON.parse(delivery.attemptLog)
  const last = attempts.at(-1)
  if (!last) return <>Not yet tried</>
  return (
    <>
      {last.error ?? `HTTP ${last.responseStatus}`}
      {attempts.length > 1 && `, after ${attempts.length} attempts`}
      {delivery.dueAt !== null && (
        <small>
          Next at <Time at={delivery.dueAt} />
        </small>
      )}
    </>
  )
}

function describeEvents({ enabledEvents, format }: EndpointRow): string {
  return (JSON.parse(enabledEvents) as string[]).join(', ') || FORMATS[format]
}
