import { formatMoney, type InvoiceAccount } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { notFound } from '../../errors.js'
import { parseInput } from '../../http/route.js'
import { writeAmount } from '../../pages/amounts.js'
import { Field } from '../../pages/forms.js'
import { Panel, Stat } from '../../pages/parts.js'
import {
  deleteInvoiceAccount,
  invoiceAccountView,
  monthAt,
  statementMonths,
  statementOf,
} from '../../quotes/invoices.js'
import { LimitField, saveLimit, statementPath } from '../invoice-parts.js'
import { ActionForm, Confirmed, pathTo } from '../parts.js'
import type { Screen, Visit } from '../screen.js'
import { monthName, StatementPanel, sendStatementCsv } from '../statement.js'

const MONTHS_LINKED = 12

export const invoiceAccountScreen: Screen = {
  path: '/invoices/:email',
  async show(visit) {
    const { account, months, statement } = await readAccount(visit)
    const { email, currency, month } = statement
    return {
      title: email,
      note: account ? 'Invoice account' : 'This invoice account has been removed.',
      body: (
        <>
          {account && <Standing account={account} currency={currency} />}
          <div class="desk">
            <div class="stack">
              <StatementPanel context={visit.context} statement={statement} />
            </div>
            <div class="stack unprinted">
              <Months email={email} shown={month} months={months} />
              <Settings visit={visit} account={account} />
            </div>
          </div>
        </>
      ),
    }
  },

  actions: {
    'save-invoice-limit': {
      done: 'The limit has been saved.',
      run: ({ param, fields, act }) => act((tx) => saveLimit(tx, emailAt(param), fields)),
    },
    'remove-invoice-account': {
      done: 'The invoice account has been removed.',
      run: ({ param, act }) =>
        act(async (tx) => {
          const email = emailAt(param)
          await deleteInvoiceAccount(tx.db, email)
          return { action: `Removed the invoice account ${email}` }
        }),
      next: () => pathTo('invoices'),
    },
  },
}

export const statementCsvScreen: Screen = {
  path: '/invoices/:email/statement.csv',
  async show(visit) {
    const { statement } = await readAccount(visit)
    await visit.record(`Exported the statement of ${statement.email} for ${statement.month}`)
    return sendStatementCsv(visit.context, statement)
  },
}

function emailAt(param: Visit['param']): string {
  return parseInput(wire.email, param('email'))
}

/** One that has been removed has no `account`, and is known by its statements. */
async function readAccount({ context, param, url }: Visit) {
  const email = emailAt(param)
  const month = parseInput(
    wire.statementMonth,
    url.searchParams.get('month')?.trim() || monthAt(context.clock.now()),
  )
  const row = await context.db
    .selectFrom('invoiceAccounts')
    .selectAll()
    .where('email', '=', email)
    .executeTakeFirst()
  const months = await statementMonths(context.db, email)
  if (!row && months.length === 0) throw notFound('Invoice account', email)
  return {
    account: row && (await invoiceAccountView(context, row)),
    months,
    statement: await statementOf(context, email, month),
  }
}

function Standing({ account, currency }: { account: InvoiceAccount; currency: string }) {
  const { monthlyLimit, spentThisMonth } = account
  return (
    <dl class="stats unprinted">
      <Stat label="Spent this month">{formatMoney(spentThisMonth, currency)}</Stat>
      <Stat label="Left this month" note={`of ${formatMoney(monthlyLimit, currency)}`}>
        {formatMoney(Math.max(0, monthlyLimit - spentThisMonth), currency)}
      </Stat>
    </dl>
  )
}

function Months({ email, shown, months }: { email: string; shown: string; months: string[] }) {
  return (
    <Panel title="Statements">
      <form class="row" action={pathTo('invoices', email)}>
        <Field
          label="Month"
          name="month"
          type="month"
          value={shown}
          placeholder="2027-01"
          required
        />
        <button type="submit" class="plain">
          Show
        </button>
      </form>
      {months.length > 0 && (
        <nav class="spaced" aria-label="Latest months with work">
          {months.slice(0, MONTHS_LINKED).map((month) => (
            <a
              href={statementPath(email, month)}
              aria-current={month === shown ? 'true' : undefined}
            >
              {monthName(month)}
            </a>
          ))}
        </nav>
      )}
    </Panel>
  )
}

function Settings({ visit, account }: { visit: Visit; account: InvoiceAccount | undefined }) {
  const { currency } = visit.context.merchant
  const saved = writeAmount(account?.monthlyLimit, currency, 'minor unit')
  return (
    <Panel title={account ? 'Account' : 'Restore this account'}>
      <ActionForm visit={visit} name="save-invoice-limit" class="row">
        <LimitField currency={currency} value={visit.typed('save-invoice-limit')?.limit ?? saved} />
        <button type="submit" class="plain">
          Save
        </button>
      </ActionForm>
      {account && (
        <Confirmed
          visit={visit}
          name="remove-invoice-account"
          label="Remove account"
          warning="This email pays by card from now on. Work that it has approved goes on, and its statements stay."
        />
      )}
    </Panel>
  )
}
