import { formatCredits, formatUnits, fromMicroUnits } from '@solvapay/core'
import type { Entry } from '../ledger/account.js'
import { Empty, Time } from './parts.js'
import { Table } from './table.js'

const KINDS = {
  grant: 'Credit granted',
  topup: 'Top-up',
  plan: 'Plan',
  refund: 'Refund',
  usage: 'Call',
}

/** A customer's entries, as they and the merchant both see them. */
export function LedgerTable({ entries, currency }: { entries: Entry[]; currency: string }) {
  return (
    <Table
      label="Ledger entries"
      rows={entries}
      empty={
        <Empty title="Nothing yet">
          Calls, top-ups and plans paid from the balance appear here.
        </Empty>
      }
      columns={[
        {
          heading: 'What',
          kind: 'prose',
          cell: (entry) => <What entry={entry} currency={currency} />,
        },
        {
          heading: 'Amount',
          kind: 'number',
          cell: (entry) => <Amount entry={entry} currency={currency} />,
        },
        {
          heading: 'Balance',
          kind: 'number',
          cell: (entry) => formatCredits(entry.balanceAfter, currency),
        },
      ]}
    />
  )
}

function What({ entry, currency }: { entry: Entry; currency: string }) {
  const { kind, tool, units, outcome, description, unbilledCredits } = entry
  const notes = [
    kind === 'usage' && formatUnits(fromMicroUnits(units)),
    kind === 'usage' && outcome !== 'success' && 'not delivered',
    kind !== description && description,
    unbilledCredits > 0 && `${formatCredits(unbilledCredits, currency)} not collected`,
  ].filter(Boolean)
  return (
    <>
      {tool ?? KINDS[kind]}
      {notes.length > 0 && <small>{notes.join(' · ')}</small>}
      <small>
        <Time at={entry.createdAt} /> UTC
      </small>
    </>
  )
}

function Amount({
  entry: { credits, allowanceUnits },
  currency,
}: {
  entry: Entry
  currency: string
}) {
  if (credits > 0) return <span class="gain">+{formatCredits(credits, currency)}</span>
  if (credits === 0 && allowanceUnits > 0) return <>In the plan</>
  return <>{formatCredits(credits, currency).replace('-', '−')}</>
}
