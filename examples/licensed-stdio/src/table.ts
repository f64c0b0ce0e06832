export interface Table {
  header: string[]
  rows: string[][]
}

/** Reads tab-separated text, which is what a spreadsheet puts on the clipboard. */
export function readTable(text: string): Table {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '')
  const [header, ...rows] = lines.map((line) => line.split('\t'))
  if (!header) throw new Error('The table is empty.')
  const uneven = rows.findIndex((row) => row.length !== header.length)
  if (uneven >= 0) throw new Error(`Row ${uneven + 1} does not have ${header.length} cells.`)
  return { header, rows }
}

export function toMarkdown({ header, rows }: Table): string {
  const rule = header.map(() => '---')
  return [header, rule, ...rows].map(markdownRow).join('\n')
}

function markdownRow(cells: string[]): string {
  const escaped = cells.map((cell) => cell.replaceAll('|', '\\|'))
  return `| ${escaped.join(' | ')} |`
}
