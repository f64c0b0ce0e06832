import { expect } from 'vitest'
import { eventually, startBilling, startLiveBilling } from './billing.js'
import { codeIn, mailedCode } from './oauth.js'
import { startSmtp } from './smtp.js'

export const PORTAL = '/customer/manage'

/** A browser without a screen: it keeps cookies, and follows no redirect. */
export function newBrowser(origin) {
  const cookies = new Map()

  async function open(url, form, headers) {
    const response = await fetch(new URL(url, origin), {
      redirect: 'manual',
      headers: { cookie: [...cookies].map((pair) => pair.join('=')).join('; '), ...headers },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    })
    for (const line of response.headers.getSetCookie()) {
      cookies.set(...line.split(';')[0].split('='))
    }
    const html = await response.text()
    const field = (name) => new RegExp(`name="${name}" value="([^"]*)"`).exec(html)?.[1]
    return {
      status: response.status,
      location: response.headers.get('location'),
      setCookies: response.headers.getSetCookie(),
      html,
      text: html
        .replace(/<style>.*<\/style>/s, '')
        .replace(/<[^>]*>/g, ' ')
        .replace(/\s+/g, ' '),
      field,
      /** The hidden fields that make a post this page's own. */
      own: { formToken: field('formToken'), nonce: field('nonce') ?? '' },
    }
  }

  return {
    open,
    cookies,
    /** Posts one of the portal's forms, as if from a page that has just been loaded. */
    act: async (path, fields) => open(PORTAL + path, { ...(await open(PORTAL)).own, ...fields }),
  }
}

async function withPortal(billing, readCode) {
  const { api, platform, customerRef } = billing
  const emailOf = async (reference) => (await api.ok('GET', `/customers/${reference}`)).email
  const email = await emailOf(customerRef)
  const portalLink = async (reference = customerRef) =>
    (await api.ok('POST', '/customers/customer-sessions', { customerRef: reference })).customerUrl

  /** Asks for a code on the page at `url`, and enters it. Gives the answer to that. */
  async function signInAt(browser, url, { postTo = url, to = email } = {}) {
    const { own } = await browser.open(url)
    const asked = await browser.open(postTo, { ...own, email: to })
    return browser.open(postTo, { ...own, ticket: asked.field('ticket'), code: await readCode(to) })
  }

  return {
    ...billing,
    email,
    emailOf,
    portalLink,
    signInAt,
    browser: () => newBrowser(platform.url),
    caps: (reference = customerRef) => api.ok('GET', `/customers/${reference}/spend-caps`),
    savedCard: () => api.ok('GET', `/payment-method?customerRef=${customerRef}`),
    async signedIn(reference = customerRef) {
      const browser = newBrowser(platform.url)
      const to = await emailOf(reference)
      expect((await signInAt(browser, await portalLink(reference), { to })).status).toBe(303)
      return browser
    },
    /** The sandbox's messages to the customer whose subject matches. */
    async mail(subject = /./, to = email) {
      const { messages } = await api.ok('GET', `/v1/sandbox/mail?to=${encodeURIComponent(to)}`)
      return messages.filter((message) => subject.test(message.subject))
    },
  }
}

export async function startPortal(options) {
  const billing = await startBilling(options)
  return withPortal(billing, (to) => mailedCode(billing, to))
}

/** The same on a live platform, with the fake Stripe and a mail server. One customer signs in, once. */
export async function startLivePortal() {
  const smtp = await startSmtp()
  const billing = await startLiveBilling({ smtpUrl: smtp.url })
  const codeMail = () => smtp.messages.find(({ raw }) => raw.includes('Your code is'))
  const readCode = () => eventually(() => codeIn(codeMail().raw.split('Your code is')[1]))
  return { ...(await withPortal(billing, readCode)), smtp }
}
