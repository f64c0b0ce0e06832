import { type Expression, sql } from 'kysely'
import { Field } from '../pages/forms.js'

// A list's search box. Its words are in the page's address, so they must be no secret.

export function searchOf(url: URL): string {
  return (url.searchParams.get('q') ?? '').replaceAll('\0', '').trim().slice(0, 320)
}

export function SearchForm({ label, url }: { label: string; url: URL }) {
  return (
    <search>
      <form class="row" action={url.pathname}>
        <Field label={label} name="q" type="search" value={searchOf(url)} />
        <button type="submit">Search</button>
      </form>
    </search>
  )
}

/** Case does not matter, and `%` and `_` stand for themselves. */
export function contains(words: Expression<unknown>, search: string): Expression<boolean> {
  const pattern = `%${search.replace(/[!%_]/g, '!$&')}%`
  return sql<boolean>`lower(${words}) like lower(${pattern}) escape '!'`
}
