// What clients did and were told, in their own words. The checks hold the books against it.
import { randomUUID } from 'node:crypto'
import { openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const SUFFIX = '.journal'

/**
 * Gives `note(fact)`, which has handed the fact to the system when it returns, so that SIGKILL
 * cannot take it back. Facts have a `type`, and most have the `id` of their operation.
 */
export function openJournal(folder) {
  const file = openSync(join(folder, randomUUID() + SUFFIX), 'a')
  return (fact) => writeFileSync(file, `${JSON.stringify(fact)}\n`)
}

/** Every fact, with the `writer` that noted it: one life of one process. */
export function readJournals(folder) {
  const writers = readdirSync(folder).filter((name) => name.endsWith(SUFFIX))
  return writers.flatMap((writer) => {
    // What follows the last newline is nothing, or a note that was never finished.
    const lines = readFileSync(join(folder, writer), 'utf8').split('\n').slice(0, -1)
    return lines.map((line) => ({ ...JSON.parse(line), writer }))
  })
}
