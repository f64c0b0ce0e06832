import type { Child } from 'hono/jsx'
import { formatCount } from './parts.js'

export const PAGE_SIZE = 25

export interface Column<Row> {
  heading: string
  /** A `number` stands to the right, `prose` may wrap, and the heading of an `action` is only read aloud. */
  kind?: 'number' | 'prose' | 'action'
  cell(row: Row): Child
}

/** A table that scrolls sideways on a phone, by keyboard too. `label` must be unique on its page. */
export function Table<Row>(props: {
  label: string
  columns: Column<Row>[]
  rows: Row[]
  empty?: Child
  /** The sum of the last column. */
  total?: Child
}) {
  const { label, columns, rows } = props
  if (rows.length === 0) return <>{props.empty}</>
  const classOf = ({ kind }: Column<Row>) => (kind === 'action' ? 'number' : kind)
  return (
    <section class="scroll" aria-label={label} tabindex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col" class={classOf(column)}>
                <span class={column.kind === 'action' ? 'hidden' : undefined}>
                  {column.heading}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {columns.map((column) => (
                <td class={classOf(column)}>{column.cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
        {props.total && (
          <tfoot>
            <tr>
              <th scope="row" colspan={columns.length - 1}>
                Total
              </th>
              <td class="number">{props.total}</td>
            </tr>
          </tfoot>
        )}
      </table>
    </section>
  )
}

/** The page of a list that a URL asks for, by the parameter `name`. */
export function pageAt(url: URL, name = 'page'): { limit: number; offset: number } {
  const page = /^[1-9]\d{0,8}$/.exec(url.searchParams.get(name) ?? '')?.[0] ?? 1
  return { limit: PAGE_SIZE, offset: (Number(page) - 1) * PAGE_SIZE }
}

export function Pager({ url, total, name = 'page' }: { url: URL; total: number; name?: string }) {
  const { offset } = pageAt(url, name)
  if (total <= PAGE_SIZE && offset === 0) return null
  const hrefAt = (step: number) => {
    const query = new URLSearchParams(url.searchParams)
    query.set(name, String(offset / PAGE_SIZE + 1 + step))
    query.delete('done')
    return `${url.pathname}?${query}`
  }
  const last = Math.min(total, offset + PAGE_SIZE)
  return (
    <div class="pager">
      <span>
        {offset < total
          ? `${formatCount(offset + 1)} to ${formatCount(last)} of ${formatCount(total)}`
          : 'Past the end'}
      </span>
      <span class="row">
        {offset > 0 && <a href={hrefAt(-1)}>Previous</a>}
        {last < total && <a href={hrefAt(1)}>Next</a>}
      </span>
    </div>
  )
}
