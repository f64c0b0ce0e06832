import {
  describePurchaseTerms,
  formatCredits,
  formatUnits,
  fromMicroUnits,
  type Purchase,
} from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { sql } from 'kysely'
import { readPage } from '../../db/paging.js'
import type { CustomerRow } from '../../db/schema.js'
import { notFound } from '../../errors.js'
import { parseInput } from '../../http/route.js'
import { readEntries } from '../../ledger/entries.js'
import { inspect, type Operation } from '../../ledger/operation.js'
import { readSpendCaps } from '../../ledger/rules/cap-settings.js'
import { addCredits } from '../../ledger/rules/credits.js'
import { describeCaps, readPositiveAmount } from '../../pages/amounts.js'
import { Field } from '../../pages/forms.js'
import { LedgerTable } from '../../pages/ledger-table.js'
import { Empty, Panel, Stat, Status, shortDate, Time } from '../../pages/parts.js'
import { PAGE_SIZE, Pager, pageAt, Table } from '../../pages/table.js'
import { savedCard } from '../../payments/cards.js'
import { cancelPurchase, reactivatePurchase } from '../../purchases/rules/cancellation.js'
import type { PurchaseKey } from '../../purchases/rules/change.js'
import { purchaseViews, selectPurchases } from '../../purchases/views.js'
import { licensesPanel } from '../license-list.js'
import { ActionForm, Confirmed, emailOf, nameOf } from '../parts.js'
import { newestRequests, RequestsPanel } from '../review-list.js'
import type { Action, Screen, View, Visit } from '../screen.js'
import { customerKeysPanel } from '../service-keys.js'
import { paymentsPanel } from './payments.js'

export const customerScreen: Screen = {
  path: '/customers/:customerRef',
  async show(visit) {
    const { context, url } = visit
    const customerRef = visit.param('customerRef')
    const customer = await context.db
      .selectFrom('customers')
      .selectAll()
      .where('reference', '=', customerRef)
      .executeTakeFirstOrThrow(() => notFound('Customer', customerRef))
    const guest = await guestView(visit, customer)
    if (guest) return guest

    const { entries, total } = await readEntries(context, customerRef, pageAt(url))
    const isDeleted = customer.deletedAt !== null
    const facts = [
      isDeleted && 'Deleted',
      customer.name && emailOf(customer),
      customer.externalRef,
      customerRef,
      `since ${shortDate(customer.createdAt)}`,
    ]

    return {
      title: nameOf(customer),
      note: facts.filter(Boolean).join(' · '),
      body: (
        <>
          {await standing(visit, customerRef)}
          {await plansPanel(visit, customerRef)}
          {await licensesPanel(visit, customer)}
          {await customerKeysPanel(visit, customerRef)}
          {!isDeleted && <GrantPanel visit={visit} />}
          {await holdsPanel(visit, customerRef)}
          {await paymentsPanel(visit, customerRef)}
          <Panel title="Ledger">
            <LedgerTable entries={entries} currency={context.merchant.currency} />
            <Pager url={url} total={total} />
          </Panel>
        </>
      ),
    }
  },

  actions: {
    grant: {
      done: 'The credit has been granted.',
      run: ({ param, fields, act }) =>
        act(async (tx) => {
          const { currency } = tx.merchant
          const customerRef = param('customerRef')
          const { credits, reason } = parseInput(wire.grantInput, {
            credits: readPositiveAmount(fields.amount, currency, 'credit'),
            reason: fields.reason,
          })
          await tx.ledger(
            addCredits(customerRef, { kind: 'grant', credits, description: reason ?? null }),
          )
          return { action: `Granted ${formatCredits(credits, currency)}`, customerRef }
        }),
    },
    cancel: onPurchase('Cancelled', 'The plan will not renew.', (key) =>
      cancelPurchase(key, undefined),
    ),
    reactivate: onPurchase('Reactivated', 'The plan will renew again.', reactivatePurchase),
  },
}

/** Only a guest has requests for quoted work, and a guest has no plans, keys or credit to show. */
async function guestView(visit: Visit, customer: CustomerRow): Promise<View | undefined> {
  const { reference } = customer
  const theirs = newestRequests(visit.context.db).where('customerRef', '=', reference)
  const requests = await readPage(theirs, pageAt(visit.url))
  if (requests.total === 0) return undefined
  return {
    title: nameOf(customer),
    note: `Asked for quoted work without signing in, so is kept apart from any customer with this address · ${reference}`,
    body: (
      <>
        <RequestsPanel visit={visit} {...requests} />
        {await paymentsPanel(visit, reference)}
      </>
    ),
  }
}

function onPurchase(
  verb: string,
  done: string,
  rule: (key: PurchaseKey) => Operation<unknown>,
): Action {
  return {
    done,
    run: ({ param, fields, act }) =>
      act(async (tx) => {
        const key = {
          customerRef: param('customerRef'),
          reference: parseInput(wire.identifier, fields.purchaseRef),
        }
        await tx.ledger(rule(key))
        return { action: `${verb} ${key.reference}`, customerRef: key.customerRef }
      }),
  }
}

async function standing({ context }: Visit, customerRef: string) {
  const money = (credits: number) => formatCredits(credits, context.merchant.currency)
  const { balance, held } = await context.ledger(inspect(customerRef, ({ wallet }) => wallet))
  const caps = await context.ledger(readSpendCaps(customerRef))
  const capped = describeCaps(caps, context.merchant.currency)
  const card = await savedCard(context.db, customerRef)
  return (
    <dl class="stats">
      <Stat label="Balance" note={held > 0 && `and ${money(held)} held`}>
        {money(balance - held)}
      </Stat>
      <Stat label="Spent this month" note={capped ? `Capped at ${capped}` : 'No spend cap'}>
        {money(caps.spentThisMonth)}
      </Stat>
      <Stat
        label="Saved card"
        note={card && `${card.brand}, expires ${card.expMonth}/${card.expYear}`}
      >
        {card ? `•••• ${card.last4}` : 'None'}
      </Stat>
    </dl>
  )
}

async function plansPanel(visit: Visit, customerRef: string) {
  const { context } = visit
  const latest = selectPurchases(context.db)
    .where('customerRef', '=', customerRef)
    .orderBy('startedAt', 'desc')
    .orderBy('replacedAt', (order) => order.desc().nullsFirst())
  const purchases = await purchaseViews(context, await latest.limit(PAGE_SIZE).execute())
  return (
    <Panel title="Plans">
      <Table
        label="Plans"
        rows={purchases}
        empty={
          <Empty title="No plan yet">
            They get the default free plan with their first call, or choose one at checkout.
          </Empty>
        }
        columns={[
          {
            heading: 'Plan',
            kind: 'prose',
            cell: (purchase) => (
              <>
                {purchase.productName}: {purchase.planSnapshot?.name}
                <small>{describePurchaseTerms(purchase)}</small>
              </>
            ),
          },
          { heading: 'Status', cell: ({ status }) => <Status value={status} /> },
          {
            heading: 'Used',
            kind: 'number',
            cell: ({ usage }) => usage && formatUnits(usage.used),
          },
          {
            heading: 'Dates',
            kind: 'number',
            cell: (purchase) => (
              <>
                {describeEnd(purchase)}
                <small>Began {shortDate(purchase.startDate)}</small>
              </>
            ),
          },
          {
            heading: 'Actions',
            kind: 'action',
            cell: (purchase) => <PlanAction visit={visit} purchase={purchase} />,
          },
        ]}
      />
    </Panel>
  )
}

const isRunning = ({ status }: Purchase) => ['active', 'trialing', 'past_due'].includes(status)

function describeEnd(purchase: Purchase): string | undefined {
  const { endDate, autoRenew, status } = purchase
  if (!endDate) return undefined
  if (status === 'past_due') return `Due since ${shortDate(endDate)}`
  if (!isRunning(purchase)) return `Ended ${shortDate(endDate)}`
  return `${autoRenew ? 'Renews' : 'Ends'} ${shortDate(endDate)}`
}

function PlanAction({ visit, purchase }: { visit: Visit; purchase: Purchase }) {
  if (!isRunning(purchase) || purchase.planType === 'one-time') return null
  const hidden = { purchaseRef: purchase.reference }
  if (!purchase.cancelledAt) {
    return (
      <Confirmed
        visit={visit}
        name="cancel"
        hidden={hidden}
        label="Cancel plan"
        warning="It ends with its period, if it has one. Nothing is refunded."
      />
    )
  }
  return (
    <ActionForm visit={visit} name="reactivate" hidden={hidden}>
      <button type="submit" class="plain">
        Reactivate
      </button>
    </ActionForm>
  )
}

function GrantPanel({ visit }: { visit: Visit }) {
  const typed = visit.typed('grant')
  return (
    <Panel title="Grant credit">
      <ActionForm visit={visit} name="grant" class="row">
        <Field
          label={`Amount, in ${visit.context.merchant.currency}`}
          name="amount"
          value={typed?.amount}
          required
        />
        <Field label="Reason, which the customer sees" name="reason" value={typed?.reason} />
        <button type="submit">Grant</button>
      </ActionForm>
    </Panel>
  )
}

async function holdsPanel({ context: { db, merchant } }: Visit, customerRef: string) {
  const holds = await db
    .selectFrom('holds')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .where('status', '=', sql.lit('open'))
    .orderBy('expiresAt')
    .limit(PAGE_SIZE)
    .execute()
  const aside =
    holds.length === 0
      ? 'None: no call is running'
      : holds.length === PAGE_SIZE && `The first ${PAGE_SIZE} to expire`
  return (
    <Panel title="Open holds" aside={aside && <small>{aside}</small>}>
      <Table
        label="Open holds"
        rows={holds}
        columns={[
          {
            heading: 'Tool',
            kind: 'prose',
            cell: ({ tool, id }) => (
              <>
                {tool ?? 'Call'}
                <small>{id}</small>
              </>
            ),
          },
          { heading: 'Units', kind: 'number', cell: ({ units }) => fromMicroUnits(units) },
          {
            heading: 'Held',
            kind: 'number',
            cell: ({ credits }) => formatCredits(credits, merchant.currency),
          },
          {
            heading: 'Expires (UTC)',
            kind: 'number',
            cell: ({ expiresAt }) => <Time at={expiresAt} />,
          },
        ]}
      />
    </Panel>
  )
}
