import type { Child } from 'hono/jsx'
import type { CustomerRow, Db, ProductRow } from '../db/schema.js'
import { isPlaceholder } from '../mail/addresses.js'
import { ConfirmedForm, Form, Select } from '../pages/forms.js'
import type { Column } from '../pages/table.js'
import { CONSOLE_PATH } from './links.js'
import type { Visit } from './screen.js'

/** A path in the console. Each part stays one segment. */
export function pathTo(...parts: string[]): string {
  return [CONSOLE_PATH, ...parts.map(encodeURIComponent)].join('/')
}

interface ActionProps {
  visit: Visit
  name: string
  hidden?: Record<string, string>
}

/** The form of one of the current screen's actions. */
export function ActionForm(props: ActionProps & { class?: string; children: Child }) {
  return <Form {...props} {...targetOf(props)} />
}

/** The same, for an action that cannot be undone. */
export function Confirmed(props: ActionProps & { label: string; warning: string; class?: string }) {
  return <ConfirmedForm {...props} {...targetOf(props)} />
}

function targetOf({ visit: { session, url }, name }: ActionProps) {
  return { session, action: `${url.pathname.replace(/\/$/, '')}/${name}` }
}

export function ExportLink({ name }: { name: string }) {
  return (
    <a class="button plain" href={pathTo('exports', `${name}.csv`)}>
      Export {name}
    </a>
  )
}

type Named = Pick<CustomerRow, 'reference' | 'name' | 'email' | 'externalRef'>

export function emailOf({ email }: Pick<Named, 'email'>): string | undefined {
  return isPlaceholder(email) ? undefined : email
}

/** The best name that a customer has. */
export function nameOf(customer: Named): string {
  return customer.name || emailOf(customer) || customer.externalRef || customer.reference
}

export function CustomerLink({ customer }: { customer: Named }) {
  return <a href={pathTo('customers', customer.reference)}>{nameOf(customer)}</a>
}

/** The column that names the owner of each of these rows. */
export async function customerColumn<Row extends { customerRef: string | null }>(
  db: Db,
  rows: Row[],
): Promise<Column<Row>> {
  const references = rows.flatMap(({ customerRef }) => customerRef ?? [])
  const query = db
    .selectFrom('customers')
    .select(['reference', 'name', 'email', 'externalRef'])
    .where('reference', 'in', references)
  const customers = references.length > 0 ? await query.execute() : []
  return {
    heading: 'Customer',
    kind: 'prose',
    cell({ customerRef }) {
      const customer = customers.find(({ reference }) => reference === customerRef)
      return customer && <CustomerLink customer={customer} />
    },
  }
}

export type ProductName = Pick<ProductRow, 'reference' | 'name'>

/** Among several, none is chosen beforehand. */
export function ProductField(props: {
  products: ProductName[]
  value: string | undefined
  hint: string
}) {
  const { products, value, hint } = props
  return (
    <Select
      label="Product"
      name="productRef"
      value={value}
      hint={hint}
      options={Object.fromEntries(products.map(({ reference, name }) => [reference, name]))}
      prompt={products.length > 1 ? 'Choose one' : undefined}
      required
    />
  )
}

/** A URL's password or query may be a secret. */
export function shownUrl(text: string): string {
  const { origin, pathname } = new URL(text)
  return origin + pathname
}
