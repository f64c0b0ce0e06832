import { indexBy } from './checks/evidence.js'

const VIOLATIONS_SHOWN = 5

export function summarize(run, verdicts) {
  const { operations, seconds, faults, networkFaults, weeks, events, loggedErrors } = run
  const rate = Math.round(operations.length / seconds)
  const faultNames = faults.map(({ kill, shutdown }) =>
    kill ? `kills of ${kill}` : `${shutdown} restarts of PostgreSQL`,
  )
  const rows = [
    ['time', `${Math.round(seconds)} s, at ${rate} operations a second`],
    ...outcomeRows(run),
    ['processes', tally(faultNames)],
    ['network', listCounts(Object.entries(networkFaults))],
    ['clock', `${weeks} weeks`],
    ['events', String(events.length)],
    ['logged errors', tally(loggedErrors.map(({ code, message }) => code ?? message))],
  ]
  const table = rows.map(([label, text]) => label.padEnd(15) + text)
  return [...table, '', ...verdicts.flatMap(verdictLines)].join('\n')
}

function outcomeRows({ operations, facts }) {
  const endings = facts.filter(({ type }) => type === 'outcome')
  const outcomes = new Map(endings.map(({ id, outcome }) => [id, outcome]))
  const kinds = [...indexBy(operations, ({ kind }) => kind).groups]
  kinds.sort(([, a], [, b]) => b.length - a.length)
  return kinds.map(([kind, all]) => [
    kind,
    tally(all.map(({ id }) => outcomes.get(id) ?? 'killed')),
  ])
}

function verdictLines({ promise, violations }) {
  if (violations.length === 0) return [`ok      ${promise}`]
  const shown = violations.slice(0, VIOLATIONS_SHOWN).map((violation) => `          ${violation}`)
  return [`FAILED  ${promise} (${violations.length})`, ...shown]
}

function tally(words) {
  const { groups } = indexBy(words, (word) => word)
  return listCounts([...groups].map(([word, { length }]) => [word, length]))
}

function listCounts(counts) {
  const largestFirst = counts.toSorted(([, a], [, b]) => b - a)
  return largestFirst.map(([word, count]) => `${word}: ${count}`).join(', ') || 'none'
}
