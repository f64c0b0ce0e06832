import type { Child } from 'hono/jsx'
import { newSecret } from '../ids.js'
import type { BrowserSession } from '../sign-in/browser-sessions.js'

interface FormProps {
  session: BrowserSession
  action: string
  /** Says what the form acts on. */
  hidden?: Record<string, string> | undefined
}

/**
 * A form for someone who is signed in. `readOwnForm` checks its token. Its `nonce` is new each time
 * that the page is made, so as an idempotency key it makes a double click act once.
 */
export function Form(props: FormProps & { class?: string | undefined; children: Child }) {
  return (
    <form method="post" action={props.action} class={props.class}>
      <FormToken value={props.session.formToken} />
      <input type="hidden" name="nonce" value={newSecret()} />
      {Object.entries(props.hidden ?? {}).map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      {props.children}
    </form>
  )
}

export function FormToken({ value }: { value: string | undefined }) {
  return value ? <input type="hidden" name="formToken" value={value} /> : null
}

/** A button for something that cannot be undone, behind a line that says what will happen. */
export function ConfirmedForm(
  props: FormProps & { label: string; warning: string; class?: string },
) {
  return (
    <details class={props.class}>
      <summary>{props.label}…</summary>
      <Form {...props} class="confirm">
        <p>{props.warning}</p>
        <button type="submit" class="danger">
          {props.label}
        </button>
      </Form>
    </details>
  )
}

interface FieldProps {
  label: string
  name: string
  value?: string | number | undefined
  hint?: string | undefined
  /** Takes a whole row of a `<div class="fields">`. */
  wide?: boolean
}

export function Field(
  props: FieldProps & { type?: string; placeholder?: string; required?: boolean },
) {
  const { label, hint, wide, ...input } = props
  return (
    <label class={wide ? 'field wide' : 'field'}>
      {label}
      <input autocomplete="off" {...input} />
      {hint && <small>{hint}</small>}
    </label>
  )
}

interface TextAreaProps extends FieldProps {
  placeholder?: string
  required?: boolean
  readonly?: boolean
  rows?: number
  spellcheck?: boolean
}

export function TextArea(props: TextAreaProps) {
  const { label, value = '', hint, wide, rows = 3, spellcheck = false, ...textarea } = props
  // A browser drops a line break that comes straight after the tag, so such a text needs another.
  const text = String(value).replace(/^(?=[\r\n])/, '\n')
  return (
    <label class={wide ? 'field wide' : 'field'}>
      {label}
      <textarea {...textarea} rows={rows} autocomplete="off" spellcheck={spellcheck}>
        {text}
      </textarea>
      {hint && <small>{hint}</small>}
    </label>
  )
}

interface SelectProps extends Omit<FieldProps, 'wide'> {
  options: Record<string, string>
  /** An empty first choice. Among `options` it would follow any key that is a number. */
  prompt?: string | undefined
  required?: boolean
}

export function Select({ label, name, value, hint, options, prompt, required }: SelectProps) {
  return (
    <label class="field">
      {label}
      <select name={name} required={required}>
        {prompt && <option value="">{prompt}</option>}
        {Object.entries(options).map(([option, text]) => (
          <option value={option} selected={option === value}>
            {text}
          </option>
        ))}
      </select>
      {hint && <small>{hint}</small>}
    </label>
  )
}

export function Checkbox({
  label,
  name,
  hint,
  checked,
}: Omit<FieldProps, 'value' | 'wide'> & { checked?: boolean | undefined }) {
  return (
    <label class="choice">
      <input type="checkbox" name={name} checked={checked} />
      <span>
        {label}
        {hint && <small>{hint}</small>}
      </span>
    </label>
  )
}
