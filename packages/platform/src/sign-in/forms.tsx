import type { Child } from 'hono/jsx'
import { FormToken } from '../pages/forms.js'
import { Outcome } from '../pages/parts.js'
import { CODE_MINUTES, type CodeCheck, type SignIn } from './codes.js'

// Each form posts to the address of its own page.

export function EmailForm(props: {
  formToken?: string
  heading?: string
  intro: Child
  email?: string | undefined
  problem?: string | undefined
}) {
  return (
    <form method="post">
      <h1>{props.heading ?? 'Sign in'}</h1>
      <p>{props.intro}</p>
      <Outcome problem={props.problem} />
      <FormToken value={props.formToken} />
      <label class="field spaced">
        Email
        <input
          type="email"
          name="email"
          value={props.email}
          autocomplete="email"
          required
          autofocus
        />
      </label>
      <div class="actions">
        <button type="submit">Send me a code</button>
      </div>
    </form>
  )
}

export function CodeField({ autofocus, children }: { autofocus?: boolean; children?: Child }) {
  return (
    <label class="field spaced">
      Code
      <input
        name="code"
        class="digits"
        inputmode="numeric"
        autocomplete="one-time-code"
        required
        autofocus={autofocus}
      />
      {children}
    </label>
  )
}

export function CodeForm(props: {
  signIn: SignIn
  sandbox: boolean
  restartUrl: string
  restartLabel?: string | undefined
  formToken?: string
  problem?: string | undefined
}) {
  const { ticket, email } = props.signIn
  return (
    <>
      <form method="post">
        <h1>Check your inbox</h1>
        <p>
          We sent a code to <strong>{email}</strong>. It works for {CODE_MINUTES} minutes.
        </p>
        {props.sandbox && (
          <p class="note">
            A sandbox sends no mail. The code is in the terminal that runs it, and in its mailbox.
          </p>
        )}
        <Outcome problem={props.problem} />
        <FormToken value={props.formToken} />
        <input type="hidden" name="ticket" value={ticket} />
        <CodeField autofocus />
        <div class="actions">
          <button type="submit">Continue</button>
        </div>
      </form>
      <a class="back" href={props.restartUrl}>
        {props.restartLabel ?? 'Use another address, or get a new code'}
      </a>
    </>
  )
}

export const SIGN_IN_ENDED =
  'That sign-in has expired, or had too many wrong codes. Ask for a new one.'

export function describeWrongCode({ triesLeft }: Extract<CodeCheck, { outcome: 'wrong' }>): string {
  return `That is not the code. You have ${triesLeft} more ${triesLeft === 1 ? 'try' : 'tries'}.`
}
