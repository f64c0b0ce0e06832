import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import { Form } from '../pages/forms.js'
import { sendPage, sendShellPage } from '../pages/layout.js'
import { Heading, Outcome, Panel } from '../pages/parts.js'
import { CONSOLE_PATH } from './links.js'
import type { Screen, View, Visit } from './screen.js'

export function sendConsolePage(
  { context, session, url }: Visit,
  screens: Screen[],
  view: View & { outcome: Child; status: number | undefined },
): Promise<Response> {
  const { title, note, controls, body, outcome, status } = view
  const [, firstSegment] = url.pathname.slice(CONSOLE_PATH.length).split('/')
  const section = firstSegment ? `${CONSOLE_PATH}/${firstSegment}` : CONSOLE_PATH
  const links = screens.flatMap(({ label, group, path }) => {
    const href = CONSOLE_PATH + path
    return label ? [{ label, group, href, isCurrent: href === section }] : []
  })
  const account = (
    <Form session={session} action={`${CONSOLE_PATH}/sign-out`}>
      <small>Signed in as {session.subject}</small>
      <button type="submit" class="quiet">
        Sign out
      </button>
    </Form>
  )
  const page = (
    <>
      <Heading title={title} note={note}>
        {controls}
      </Heading>
      {outcome}
      {body}
    </>
  )
  return sendShellPage(context, { name: 'Console', links, account }, { title, status, body: page })
}

export function sendSignInPage(context: Context, problem?: string): Promise<Response> {
  const body = (
    <>
      <h1>Sign in to the console</h1>
      <Outcome problem={problem} />
      <p>
        {context.sandbox
          ? 'Open the link that the sandbox printed when it started. Or, for a new one, run:'
          : 'Run this where the platform runs, and open the link that it prints:'}
      </p>
      <pre>npx --no solvapay console</pre>
    </>
  )
  return sendPage(context, { title: 'Sign in', status: 401, body })
}

export function Secret(props: { done: string; value: string; next: string | undefined }) {
  const { done, value, next } = props
  return (
    <Panel title={done}>
      <p role="status">Copy this now. It is not shown again.</p>
      <pre class="secret">{value}</pre>
      {next && (
        <a class="button" href={next}>
          Continue
        </a>
      )}
    </Panel>
  )
}
