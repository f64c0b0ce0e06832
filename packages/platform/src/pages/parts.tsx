import type { Child } from 'hono/jsx'

// The pieces that pages are made of.

export function Heading(props: { title: Child; note?: Child; children?: Child }) {
  return (
    <div class="heading">
      <div>
        <h1>{props.title}</h1>
        {props.note && <small>{props.note}</small>}
      </div>
      {props.children && <div class="row">{props.children}</div>}
    </div>
  )
}

export function Panel(props: { title: Child; aside?: Child; children?: Child }) {
  return (
    <section class="panel">
      <header>
        <h2>{props.title}</h2>
        {props.aside}
      </header>
      {props.children}
    </section>
  )
}

/** One figure in a `<dl class="stats">`. */
export function Stat(props: { label: string; note?: Child; children: Child }) {
  return (
    <div class="stat">
      <dt>{props.label}</dt>
      <dd class="big">{props.children}</dd>
      {props.note && (
        <dd>
          <small>{props.note}</small>
        </dd>
      )}
    </div>
  )
}

/** Stands where there is nothing yet, and says what to do first. */
export function Empty(props: { title: string; children?: Child }) {
  return (
    <div class="empty">
      <strong>{props.title}</strong>
      {props.children}
    </div>
  )
}

const TONES: Record<string, string> = {
  active: 'good',
  succeeded: 'good',
  delivered: 'good',
  completed: 'good',
  trialing: 'info',
  running: 'info',
  pending: 'warn',
  past_due: 'warn',
  inactive: 'warn',
  failed: 'bad',
  suspended: 'bad',
}

export function Status({ value }: { value: string }) {
  const words = value.replaceAll('_', ' ')
  return (
    <span class={`badge ${TONES[value] ?? ''}`}>
      {words.charAt(0).toUpperCase() + words.slice(1)}
    </span>
  )
}

/** How the last form went. */
export function Outcome({
  done,
  problem,
}: {
  done?: string | undefined
  problem?: string | undefined
}) {
  const text = problem ?? done
  if (!text) return null
  return (
    <p class={problem ? 'problem' : 'done'} role={problem ? 'alert' : 'status'}>
      {text}
    </p>
  )
}

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })

/** `31 Jan 2027` */
export function shortDate(time: number | string): string {
  return DATE.format(new Date(time))
}

/** A moment, in UTC. */
export function Time({ at }: { at: number | string }) {
  const iso = new Date(at).toISOString()
  return <time datetime={iso}>{`${shortDate(at)}, ${iso.slice(11, 16)}`}</time>
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US', { maximumFractionDigits: 6 })
}

/** `1 key`, `1,200 keys` */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}
