import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import type { BrowserSession } from '../sign-in/browser-sessions.js'

/** A request from someone who is signed in. */
export interface Visit {
  context: Context
  session: BrowserSession
  /** The page's own address. */
  url: URL
  /** The `:names` in the screen's path. */
  param(name: string): string
  /** What was typed into the form of this name, if it has just been refused. */
  typed(action: string): Record<string, string> | undefined
  /** Puts a line in the log of actions. */
  record(action: string): Promise<void>
}

export interface Submission extends Pick<Visit, 'context' | 'param'> {
  fields: Record<string, string>
  /** Runs a change and logs it, in one transaction, and once however often its form is posted. */
  act(change: (tx: Context) => Promise<Change>): Promise<Change>
}

/** What an action did. */
export interface Change {
  /** For the log, such as `Granted $5.00`. */
  action: string
  customerRef?: string | undefined
  /** The reference of what was made. */
  made?: string | undefined
  /** Shown in the answer to this form, and on no other page. */
  secret?: string | undefined
}

/** A form that a screen has. It posts to the screen's path followed by its name. */
export interface Action {
  /** What the next page says. */
  done: string
  /** For a form that may be larger than most. */
  maxBytes?: number
  run(submission: Submission): Promise<Change>
  /** Where to go afterwards, if not back to the screen. */
  next?(change: Change): string
}

/** A search whose words may be a secret, so that it is posted. It changes nothing, and is not logged. */
export interface Search {
  /** Gives the address of what was found, which must not hold those words. */
  find(submission: Submission): Promise<string>
}

/** A page of the console, and its forms. */
export interface Screen {
  /** Below `/console`. */
  path: string
  /** Puts it in the navigation. */
  label?: string
  /** The heading that it stands under there. */
  group?: string
  sandboxOnly?: boolean
  show(visit: Visit): Promise<View | Response>
  actions?: Record<string, Action>
  searches?: Record<string, Search>
}

export interface View {
  title: string
  /** Under the heading, and beside it. */
  note?: Child
  controls?: Child
  body: Child
}
