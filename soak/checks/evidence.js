import { bySql } from '../../tests/support/sql.js'

const TABLES = {
  entries: 'entries order by customer_ref, sequence',
  holds: 'holds',
  wallets: 'wallets',
  payments: 'payments',
  reversals: 'reversals',
  purchases: 'purchases',
  quotes: 'quote_requests',
  undelivered: "webhook_deliveries where status <> 'delivered'",
}

/** Gives a function from a key to the items that have it. */
export function indexBy(items, keyOf) {
  const groups = new Map()
  for (const item of items) {
    const key = keyOf(item)
    if (groups.has(key)) groups.get(key).push(item)
    else groups.set(key, [item])
  }
  return Object.assign((key) => groups.get(key) ?? [], { groups })
}

export const sumOf = (items, amountOf) => items.reduce((sum, item) => sum + amountOf(item), 0)

/** A gateway's hold is named `gateway/<service>/<request>`. */
export const requestIdOf = (holdId) => holdId?.match(/^gateway\/.+\/(.+)$/)?.[1]

/** Reads the books by SQL, past all of the platform's code, and puts each operation beside its rows. */
export async function gatherEvidence(run) {
  const books = {}
  for (const [name, source] of Object.entries(TABLES)) {
    books[name] = await bySql(run.database, `select * from ${source}`)
  }

  const ownerOfRequest = new Map(run.facts.map(({ requestId, id }) => [requestId, id]))
  const ownerOf = (holdId, tool) => {
    const requestId = requestIdOf(holdId)
    return requestId ? ownerOfRequest.get(requestId) : tool
  }
  const usage = books.entries.filter(({ kind }) => kind === 'usage')
  const chargesOf = indexBy(usage, ({ hold_id, tool }) => ownerOf(hold_id, tool))
  const holdsOf = indexBy(books.holds, ({ id, tool }) => ownerOf(id, tool))
  const factsOf = indexBy(run.facts, ({ id }) => id)

  const operations = run.operations.map((operation) => {
    const noted = (type) => factsOf(operation.id).filter((fact) => fact.type === type)
    return {
      ...operation,
      noted,
      /** A process that is killed just as it finishes leaves one, and so does the one that takes over. */
      outcomes: noted('outcome').map(({ outcome }) => outcome),
      charges: chargesOf(operation.id),
      holds: holdsOf(operation.id),
    }
  })
  const ofKind = (...kinds) => operations.filter(({ kind }) => kinds.includes(kind))
  return { ...run, books: { ...books, usage }, operations, ofKind }
}
