import type { Context as HttpContext } from 'hono'
import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import type { SignedInCustomer } from '../sign-in/customers.js'

/** One request of a customer who has signed in. */
export interface Visit extends SignedInCustomer {
  context: Context
  http: HttpContext
  url: URL
  /** The `:reference` in the page's path. It may name anyone's thing, so look it up as this customer's. */
  reference: string
  /** After an action was refused: the fields that it was sent. */
  typed?: Record<string, string>
}

/** A form that one of our own pages posted. */
interface Submission {
  fields: Record<string, string>
  /** Runs `work` in a transaction under the customer's lock, and only once for a double click. */
  write<Result>(work: (tx: Context) => Promise<Result>): Promise<Result>
}

/** What stands inside the shell. */
interface View {
  title: string
  note?: Child
  /** Beside the title. */
  controls?: Child
  body: Child
  setCookie?: string | undefined
}

/** Gives the address to go to next, or a redirect. If it throws a `RequestError`, its page is shown again with that. */
export type Action = (visit: Visit, submission: Submission) => Promise<string | Response>

/** A page of the portal. The sign-in and the form's token are checked before any of this runs. */
export interface PortalPage {
  /** Under the portal's own. */
  path: string
  /** Its link in the navigation, if it has one. */
  label?: string
  /** Leaves that link out for a customer to whom the page means nothing. */
  isRelevant?(visit: Visit): Promise<boolean>
  show(visit: Visit): Promise<View>
  /** Each is posted to `path/name`. */
  actions?: Record<string, Action>
  /** What the page says after an action, by the name given to `withDone`. */
  done?: Record<string, string>
}
