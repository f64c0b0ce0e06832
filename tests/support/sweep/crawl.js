import { answerTo } from './sweep.js'

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }
const MOST_PAGES = 500

function attribute(tag, name) {
  const value = new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1]
  return value?.replace(/&(\w+|#39);/g, (_, entity) => ENTITIES[entity])
}

/** What a person might type in an empty field, so that the spoilt one is the only one at fault. */
function typedInto(tag, name, origin) {
  if (/email/i.test(name)) return 'ann@example.com'
  if (/url/i.test(name) || attribute(tag, 'type') === 'url') return new URL('/nowhere', origin).href
  return /\srequired/.test(tag) ? '1' : ''
}

/** A page's forms, each filled in. */
export function formsIn(html, pageUrl) {
  return [...html.matchAll(/(<form[^>]*>)(.*?)<\/form>/gs)].map(([, form, content]) => {
    const fields = {}
    const controls = /<(?:input|textarea|button)[^>]*>|<select.*?<\/select>/gs
    for (const [tag] of content.matchAll(controls)) {
      const name = attribute(tag, 'name')
      if (name) fields[name] ??= attribute(tag, 'value') || typedInto(tag, name, pageUrl)
    }
    const url = new URL(attribute(form, 'action') ?? '', pageUrl)
    return { method: attribute(form, 'method')?.toUpperCase() ?? 'GET', url, fields }
  })
}

/**
 * Follows the links of `origin`'s pages. It gives, by route, one page with every query parameter
 * that was seen for it and one form, and a value for each parameter of a path.
 */
export async function crawl({ origin, headers, starts, routes }) {
  const pages = new Map()
  const forms = new Map()
  const params = {}
  const patterns = routes.map((route) => ({
    route,
    pattern: new RegExp(`^${route.replace(/{(\w+)}/g, '(?<$1>[^/]+)')}$`),
  }))

  function routeOf(method, url) {
    if (url.origin !== origin) return undefined
    for (const { route, pattern } of patterns) {
      const match = pattern.exec(`${method} ${url.pathname}`)
      if (!match) continue
      Object.assign(params, match.groups)
      return route
    }
    return undefined
  }

  const queue = starts.map((start) => new URL(start, origin))
  const visited = new Set()
  for (const url of queue) {
    const route = routeOf('GET', url)
    if (!route) continue
    // Paging and notices have parameters that a short list does not link to.
    if (!pages.has(route)) pages.set(route, { url, query: { before: '', page: '', done: '' } })
    const { query } = pages.get(route)
    for (const [name, value] of url.searchParams) query[name] ||= value
    if (visited.has(url.href) || visited.size >= MOST_PAGES) continue
    visited.add(url.href)

    const { text } = await answerTo(url, { headers })
    for (const [link] of text.matchAll(/<a\s[^>]*>/g)) {
      queue.push(new URL(attribute(link, 'href') ?? '', url))
    }
    for (const form of formsIn(text, url)) {
      const target = routeOf(form.method, form.url)
      if (form.method === 'GET')
        queue.push(new URL(`?${new URLSearchParams(form.fields)}`, form.url))
      else if (target && !forms.has(target)) forms.set(target, form)
    }
  }
  const byRoute = (map) => new Map([...map].sort(([a], [b]) => a.localeCompare(b)))
  return { pages: byRoute(pages), forms: byRoute(forms), params }
}
