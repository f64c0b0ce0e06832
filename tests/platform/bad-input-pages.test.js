import { expect, test } from 'vitest'
import { BILLING_CATALOG } from '../support/billing.js'
import { mailedCode, oauthOf, visit } from '../support/oauth.js'
import { PORTAL } from '../support/portal.js'
import { EMAIL, TIER } from '../support/quote-requests.js'
import { PRODUCT } from '../support/sandbox.js'
import { startServicePages } from '../support/service-pages.js'
import { spoilFields, spoilHeaders, spoilPath } from '../support/sweep/bad-input.js'
import { crawl, formsIn } from '../support/sweep/crawl.js'
import { sweepEndless } from '../support/sweep/endless.js'
import { AT_LENGTH, answerTo, sweepDatabases } from '../support/sweep/sweep.js'

const PAGE_ROUTE = /^(GET|POST) \/(console|customer|pricing|v1\/customer\/auth\/authorize)[^*]*$/

/** Gives the pages one of everything to show, and gives the addresses to start from. */
async function furnish(shop) {
  const { api, solvaPay, customerRef } = shop
  await shop.buy('pln_pro')
  await shop.topUp(1000)
  await shop.use()
  await api.ok('POST', `/products/${PRODUCT}/project-keys`)
  await api.ok('POST', '/license-keys', { customerRef, productRef: PRODUCT })
  await solvaPay.createServiceKey({ customerRef, serviceId: (await shop.addService()).serviceId })
  await api.ok('PUT', '/invoice-accounts/bob@example.com', { monthlyLimit: 1000 })

  const who = { productRef: PRODUCT, email: EMAIL }
  async function approvalLink() {
    const { requestId } = await solvaPay.openQuoteRequest({ ...who, workSummary: 'A brief' })
    const { turn } = await solvaPay.getQuoteRequest(requestId)
    await solvaPay.decideQuoteRequest({ requestId, turn, tier: TIER, text: 'A quote' })
    return (await solvaPay.confirmQuote({ ...who, requestId })).approvalUrl
  }
  await shop.pay(await approvalLink())
  const oauth = oauthOf(shop)
  return [
    ...['/console', PORTAL, '/pricing', `/pricing/${PRODUCT}`],
    await shop.link({ planRef: 'pln_plus' }),
    await shop.link({ purpose: 'credit_topup' }),
    await approvalLink(),
    oauth.request(await oauth.newClient()).url,
  ]
}

test('every page and form stands up to bad input', AT_LENGTH, () =>
  sweepDatabases(async (sweep) => {
    const shop = await sweep.start(startServicePages, { catalog: BILLING_CATALOG })
    const origin = shop.platform.url
    const starts = await furnish(shop)
    const customer = await shop.signedIn()
    const cookies = [shop.admin.cookie, ...[...customer.cookies].map((pair) => pair.join('='))]
    const headers = { cookie: cookies.join('; ') }
    const routes = sweep.routes.filter((route) => PAGE_ROUTE.test(route))
    const { pages, forms, params } = await crawl({ origin, headers, starts, routes })
    expect([...forms.keys()]).toContain('POST /console/customers/{customerRef}/grant')

    for (const [route, { url, query }] of pages) {
      for (const { label, encoded } of spoilFields(query)) {
        await sweep.request(`${route} ?${label}`, `${origin}${url.pathname}?${encoded}`, {
          headers,
        })
      }
    }

    for (const start of starts) {
      const url = new URL(start, origin)
      for (const { label, ...spoilt } of spoilHeaders(headers)) {
        await sweep.request(`page ${starts.indexOf(start)} ${label}`, url, spoilt)
      }
    }

    // Routes that no page leads to are reached here too, with the token that any form has.
    const tokenOf = async (path) =>
      formsIn((await answerTo(origin + path, { headers })).text, origin).find(
        ({ fields }) => fields.formToken,
      ).fields.formToken
    const tokens = { console: await tokenOf('/console'), customer: await tokenOf(PORTAL) }
    let nonces = 0
    const post = (body) => ({ method: 'POST', headers, body })
    for (const route of routes) {
      const [method, template] = route.split(' ')
      const formToken = template.startsWith('/console') ? tokens.console : tokens.customer
      for (const { label, path } of spoilPath(template, params)) {
        const body = new URLSearchParams({ formToken, nonce: `nonce-${nonces++}` })
        const init = method === 'POST' ? post(body) : { headers }
        await sweep.request(`${route} ${label}`, origin + path, init)
      }
    }

    // Last, those that end a session or take away what other forms work on.
    const isFinal = ([route]) => /sign-out|delete|remove|revoke|erase|archive/.test(route)
    const inOrder = [...forms].sort((a, b) => isFinal(a) - isFinal(b))
    for (const [route, { url }] of inOrder) await sweepEndless(sweep, route, url, post())
    for (const [route, { url, fields }] of inOrder) {
      if (route.endsWith('/sign-out')) continue
      await sweep.forgetRateLimits()
      for (const { label, encoded } of spoilFields(fields)) {
        // A nonce that was used would have the form refused before its fields are read.
        const body = encoded.replace(`nonce=${fields.nonce}`, `nonce=nonce-${nonces++}`)
        await sweep.request(`${route} ${label}`, url, post(body))
      }
    }
  }),
)

test('so do the later steps of signing in, which no link leads to', () =>
  sweepDatabases(async (sweep) => {
    const shop = await sweep.start(startServicePages, { catalog: BILLING_CATALOG })
    const oauth = oauthOf(shop)
    const { url } = oauth.request(await oauth.newClient())

    async function askedForCode() {
      await sweep.forgetRateLimits()
      const { ticket } = await visit(url, { email: EMAIL })
      return { ticket, code: await mailedCode(shop, EMAIL) }
    }
    async function askedForConsent() {
      const { ticket } = await visit(url, await askedForCode())
      return { ticket, decision: 'allow' }
    }

    for (const reach of [askedForCode, askedForConsent]) {
      const count = [...spoilFields(await reach())].length
      // A wrong answer may spend the ticket, so each gets one of its own.
      for (let index = 0; index < count; index++) {
        const { label, encoded } = [...spoilFields(await reach())][index]
        await sweep.request(`${reach.name} ${label}`, url, { method: 'POST', body: encoded })
      }
    }
  }))
