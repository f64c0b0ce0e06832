import { PRODUCT } from './sandbox.js'

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }
const decode = (html) => html.replace(/&(\w+|#39);/g, (_, name) => ENTITIES[name])

/** What a person reads in some HTML, with ` | ` between its elements. */
export function wordsOf(html) {
  const body = html.slice(Math.max(0, html.indexOf('<main')))
  return decode(
    body
      .split(/(?:<[^>]*>)+/)
      .map((text) => text.trim())
      .filter(Boolean)
      .join(' | '),
  )
}

/** The console, as a browser without scripts would use it. */
export async function openConsole(link) {
  const { origin } = new URL(link)
  const signedIn = await fetch(link, { redirect: 'manual' })
  const cookie = signedIn.headers.get('set-cookie').split(';')[0]

  async function send(path, { headers, ...init } = {}) {
    const response = await fetch(origin + path, {
      redirect: 'manual',
      headers: { cookie, ...headers },
      ...init,
    })
    const location = response.headers.get('location')
    if (location) return send(location)
    const html = await response.text()
    return { path, status: response.status, headers: response.headers, html, words: wordsOf(html) }
  }

  /** The hidden fields of a page's form. `containing` tells several of one name apart. */
  async function form(path, name, containing = '') {
    const { html } = await send(path)
    const found = [...html.matchAll(/<form method="post" action="([^"]+)".*?<\/form>/gs)].find(
      ([whole, action]) => action.endsWith(`/${name}`) && whole.includes(containing),
    )
    if (!found) throw new Error(`${path} has no form ${name}`)
    const hidden = [...found[0].matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)]
    const fields = Object.fromEntries(hidden.map(([, field, value]) => [field, decode(value)]))
    return (typed, headers) =>
      send(found[1], {
        method: 'POST',
        headers,
        body: new URLSearchParams({ ...fields, ...typed }),
      })
  }

  return {
    cookie,
    signedIn,
    get: send,
    form,
    submit: async (path, name, typed, containing) => (await form(path, name, containing))(typed),
  }
}

/** Paid calls of one tool, each held and captured. */
export async function call({ api }, customerRef, tool, count, units = 1) {
  const holds = Array.from({ length: count }, () => ({ id: crypto.randomUUID(), customerRef }))
  const operations = holds.map((hold) => ({
    ...hold,
    op: 'hold',
    productRef: PRODUCT,
    units,
    tool,
    ttlMs: 60_000,
  }))
  const { results } = await api.ok('POST', '/holds', { operations })
  const granted = holds.filter((_, index) => results[index].hold)
  if (granted.length > 0)
    await api.ok('POST', '/holds', {
      operations: granted.map((hold) => ({ ...hold, op: 'capture' })),
    })
  return results.at(-1).limits
}
