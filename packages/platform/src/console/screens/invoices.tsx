import { formatMoney } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { readPage } from '../../db/paging.js'
import { RequestError } from '../../errors.js'
import { parseInput } from '../../http/route.js'
import { Field } from '../../pages/forms.js'
import { counted, Empty, Panel, shortDate } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import {
  invoiceAccountView,
  lockInvoiceAccount,
  monthAt,
  selectInvoiced,
} from '../../quotes/invoices.js'
import { LimitField, saveLimit, statementPath } from '../invoice-parts.js'
import { ActionForm, pathTo } from '../parts.js'
import type { Screen, Visit } from '../screen.js'

const emailField = z.object({ email: wire.email })

export const invoicesScreen: Screen = {
  path: '/invoices',
  label: 'Invoices',
  show: async (visit) => ({
    title: 'Invoices',
    note: 'Emails that may approve quoted work without a card. You send each invoice, from its statement, and collect it yourself.',
    body: (
      <>
        {!visit.context.mailer && (
          <p class="note">
            Work on invoice is approved with a mailed code. Until <code>SMTP_URL</code> is set,
            nobody listed here can confirm a quote.
          </p>
        )}
        {await accountsPanel(visit)}
        <AddAccount visit={visit} />
        {await removedPanel(visit)}
      </>
    ),
  }),

  actions: {
    'add-invoice-account': {
      done: 'The invoice account has been added.',
      run: ({ fields, act }) =>
        act(async (tx) => {
          const { email } = parseInput(emailField, { email: fields.email ?? '' })
          if (await lockInvoiceAccount(tx, email)) {
            const message = `${email} already has an account. Open it to change its limit.`
            throw new RequestError(409, 'invoice_account_exists', message)
          }
          return saveLimit(tx, email, fields)
        }),
    },
  },
}

async function accountsPanel({ context, url }: Visit) {
  const all = context.db.selectFrom('invoiceAccounts').selectAll().orderBy('email')
  const { rows, total } = await readPage(all, pageAt(url))
  const money = (amount: number) => formatMoney(amount, context.merchant.currency)
  return (
    <Panel title={counted(total, 'account')}>
      <Table
        label="Invoice accounts"
        rows={await Promise.all(rows.map((row) => invoiceAccountView(context, row)))}
        empty={
          <Empty title="No invoice accounts yet">
            Add the email of a customer whom you trust to pay later. Everyone else pays by card.
          </Empty>
        }
        columns={[
          {
            heading: 'Account',
            cell: ({ email }) => <a href={pathTo('invoices', email)}>{email}</a>,
          },
          {
            heading: 'This month',
            kind: 'number',
            cell: ({ spentThisMonth }) => money(spentThisMonth),
          },
          { heading: 'Limit', kind: 'number', cell: ({ monthlyLimit }) => money(monthlyLimit) },
          {
            heading: 'Used',
            cell: ({ spentThisMonth, monthlyLimit }) => (
              <meter
                value={spentThisMonth}
                max={monthlyLimit}
                aria-label="Spending, against the limit"
              />
            ),
          },
        ]}
      />
      <Pager url={url} total={total} />
    </Panel>
  )
}

function AddAccount({ visit }: { visit: Visit }) {
  const typed = visit.typed('add-invoice-account')
  return (
    <Panel title="Add an account">
      <ActionForm visit={visit} name="add-invoice-account" class="row">
        <Field label="Email" name="email" type="email" value={typed?.email} required />
        <LimitField currency={visit.context.merchant.currency} value={typed?.limit} />
        <button type="submit">Add account</button>
      </ActionForm>
    </Panel>
  )
}

/** What was approved before an account was removed is still owed. */
async function removedPanel({ context: { db }, url }: Visit) {
  const { limit, offset } = pageAt(url, 'removed')
  const unlisted = selectInvoiced(db).where(
    'email',
    'not in',
    db.selectFrom('invoiceAccounts').select('email'),
  )
  const { total } = await unlisted
    .select(({ fn }) => fn.count<number>('email').distinct().as('total'))
    .executeTakeFirstOrThrow()
  if (total === 0) return null
  const rows = await unlisted
    .select(({ fn }) => ['email', fn.max<number>('paidAt').as('lastAt')])
    .groupBy('email')
    .orderBy('lastAt', 'desc')
    .orderBy('email')
    .limit(limit)
    .offset(offset)
    .execute()
  return (
    <Panel title="Removed accounts" aside={<small>Their statements stay</small>}>
      <Table
        label="Removed accounts"
        rows={rows}
        columns={[
          {
            heading: 'Account',
            cell: ({ email, lastAt }) => (
              <a href={statementPath(email, monthAt(lastAt))}>{email}</a>
            ),
          },
          { heading: 'Last approval', kind: 'number', cell: ({ lastAt }) => shortDate(lastAt) },
        ]}
      />
      <Pager url={url} total={total} name="removed" />
    </Panel>
  )
}
