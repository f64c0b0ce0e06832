type Check =
  | 'https'
  | 'challenge'
  | 'discovery'
  | 'resource'
  | 'authorization-server'
  | 'issuer'
  | 'endpoints'
  | 'pkce'
  | 'registration'
  | 'keys'

/** A fault keeps clients from signing in, or makes it unsafe. A warning troubles only some. */
export type Finding =
  | { check: Check; status: 'ok'; message: string }
  | { check: Check; status: 'warning' | 'fault'; message: string; mend: string }

const MAX_QUOTED_LENGTH = 200

export function ok(check: Check, message: string): Finding {
  return { check, status: 'ok', message }
}

export function warning(check: Check, message: string, mend: string): Finding {
  return { check, status: 'warning', message, mend }
}

export function fault(check: Check, message: string, mend: string): Finding {
  return { check, status: 'fault', message, mend }
}

/** Shows what a server said: exactly, but cut short, and with nothing that a terminal would obey. */
export function quote(value: unknown): string {
  if (value === undefined) return 'missing'
  const text = JSON.stringify(value).replace(/[\p{Cc}\p{Cf}]/gu, '\uFFFD')
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text
}
