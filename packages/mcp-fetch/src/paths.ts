import { invalidOption } from '@solvapay/core'

/** A path option with one slash at its start and none at its end. The root is the empty string. */
export function checkedPath(name: string, text: string): string {
  if (/[?#\s]|:\/\//.test(text.trim())) throw invalidOption(`${name} must be a path, such as /mcp.`)
  const segments = text.trim().split('/').filter(Boolean)
  return withoutEndSlash(new URL(`/${segments.join('/')}`, 'http://path').pathname)
}

export function withoutEndSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path
}

export function pathOf(request: Request): string {
  return withoutEndSlash(new URL(request.url).pathname)
}

/**
 * Whether any router could take this request target for `path`, or for something mounted there.
 * Routers differ over case, escapes, dot segments and doubled slashes, so every reading counts.
 */
export function couldReach(target: string, path: string): boolean {
  const wanted = segmentsOf(path)
  const withoutHost = target.replace(/^[a-z][\w+.-]*:[/\\]{2}[^/\\?#]*/i, '')
  const segments = segmentsOf(withoutHost.split(/[?#]/, 1)[0] ?? '')
  const readings = [segments, withDotsResolved(segments)]
  // `new URL('//host/mcp', base)` takes the first segment for a host.
  if (/^[/\\]{2}/.test(withoutHost)) readings.push(withDotsResolved(segments.slice(1)))
  return readings.some((reading) => startsWith(reading, wanted))
}

function segmentsOf(path: string): string[] {
  const decoded = path.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
  return decoded
    .toLowerCase()
    .split(/[/\\]/)
    .map((segment) => segment.split(';', 1)[0]?.trim() ?? '')
    .filter(Boolean)
}

function withDotsResolved(segments: string[]): string[] {
  const resolved: string[] = []
  for (const segment of segments) {
    if (segment === '..') resolved.pop()
    else if (segment !== '.') resolved.push(segment)
  }
  return resolved
}

/** Express 4 also gives `/mcp.json` to what is mounted at `/mcp`. */
function startsWith(segments: string[], wanted: string[]): boolean {
  return wanted.every((name, index) => {
    const isLast = index === wanted.length - 1
    return segments[index] === name || (isLast && segments[index]?.startsWith(`${name}.`))
  })
}
