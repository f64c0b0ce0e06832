import { describe, expect, test } from 'vitest'
import { exportsOf, LIBRARIES } from '../support/exports.js'

function section({ path, types }) {
  const rows = exportsOf(types).map(
    ({ name, kind, summary }) => `| \`${name}\` | ${kind} | ${summary.replaceAll('|', '\\|')} |`,
  )
  return [`## \`${path}\``, '', '| Name | Kind | |', '|---|---|---|', ...rows].join('\n')
}

describe.each(LIBRARIES)('$name', ({ name, page, entries }) => {
  // A name on that page is a promise. Adding one should be a decision, and removing one is a break.
  test('exports what its EXPORTS.md lists', async () => {
    const head = `# The exports of ${name}\n\nEach line is the start of the name's doc comment, which an editor shows whole.`
    await expect(`${[head, ...entries.map(section)].join('\n\n')}\n`).toMatchFileSnapshot(page)
  })

  test.each(entries)('$path describes each name', ({ types }) => {
    expect(exportsOf(types).filter(({ summary }) => summary === '')).toEqual([])
  })

  test.each(entries)('$path has the values that its types declare', async ({ types, code }) => {
    const values = exportsOf(types).filter(({ kind }) => kind !== 'type')
    expect(Object.keys(await import(code)).sort()).toEqual(values.map(({ name }) => name).sort())
  })
})
