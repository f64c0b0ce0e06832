import type { Child } from 'hono/jsx'
import type { CustomerRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { isPlaceholder } from '../mail/addresses.js'
import { type Precision, readTypedAmount } from '../money/typed-amount.js'
import { Form } from '../pages/forms.js'
import { CONSOLE_PATH } from './links.js'
import type { Visit } from './screen.js'

/** A path in the console. Each part stays one segment. */
export function pathTo(...parts: string[]): string {
  return [CONSOLE_PATH, ...parts.map(encodeURIComponent)].join('/')
}

/** The form of one of the current screen's actions. `hidden` says what it acts on. */
export function ActionForm(props: {
  visit: Visit
  name: string
  hidden?: Record<string, string>
  class?: string
  children: Child
}) {
  const { visit, name, hidden = {} } = props
  return (
    <Form
      session={visit.session}
      action={`${visit.url.pathname.replace(/\/$/, '')}/${name}`}
      class={props.class}
    >
      {Object.entries(hidden).map(([field, value]) => (
        <input type="hidden" name={field} value={value} />
      ))}
      {props.children}
    </Form>
  )
}

/** A button for something that cannot be undone, behind a line that says what will happen. */
export function Confirmed(props: {
  visit: Visit
  name: string
  hidden?: Record<string, string>
  label: string
  warning: string
}) {
  return (
    <details>
      <summary>{props.label}…</summary>
      <ActionForm {...props} class="confirm">
        <p>{props.warning}</p>
        <button type="submit" class="danger">
          {props.label}
        </button>
      </ActionForm>
    </details>
  )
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

/** An amount above zero, as it was typed into a form. */
export function readAmount(typed = '', currency: string, precision: Precision): number {
  const reading = readTypedAmount(typed, currency, precision, { bare: true })
  if ('amount' in reading && reading.amount > 0) return reading.amount
  const message = 'problem' in reading ? reading.problem : 'The amount must be above zero.'
  throw new RequestError(400, 'invalid_amount', message)
}
