import { bySql } from './database.js'
import { PORTAL, startLivePortal, startPortal } from './portal.js'
import { PRODUCT } from './sandbox.js'

export const PRICING = `/pricing/${PRODUCT}`
export const LICENSES = `${PORTAL}/licenses`

const LICENSED_CATALOG = {
  merchant: { name: 'Acme Video', currency: 'USD' },
  products: {
    [PRODUCT]: {
      name: 'Video tools',
      plans: {
        pln_free: {
          name: 'Free',
          price: 0,
          limit: 5,
          limitPeriod: 'day',
          default: true,
          maxActivations: 1,
          toolGates: { search: true, preview: true },
        },
        pln_metered: { name: 'Metered', type: 'usage-based', unitPrice: '$0.05' },
        pln_pro: {
          name: 'Pro',
          description: 'For people who render every day.',
          price: '$19.99',
          limit: 1000,
          tier: 'pro',
          maxActivations: 3,
          requestsPerMinute: 60,
          toolGates: { deploy: false },
        },
        pln_team: {
          name: 'Team',
          price: '$490',
          billingCycle: 'yearly',
          trialDays: 14,
          tier: 'business',
        },
        pln_staff: { name: 'Staff', price: 0, hidden: true },
      },
    },
    prd_studio: { name: 'Studio', plans: { pln_studio: { name: 'Studio', price: '$99' } } },
  },
}

export const keyIn = (text) => /VEND(-[A-Z0-9]{4}){4}/.exec(text)?.[0]

/** The client configuration that a page offers for pasting. */
export function configIn(html) {
  return JSON.parse(/<pre class="copy">(.*?)<\/pre>/s.exec(html)[1].replaceAll('&quot;', '"'))
}

/** A browser's last page, after every redirect. */
export async function follow(browser, answer) {
  const page = await answer
  return page.location ? follow(browser, browser.open(page.location)) : page
}

async function withProject(portal) {
  const { api, platform, database, customerRef } = portal
  const { projectKey } = await api.ok('PUT', `/products/${PRODUCT}/licensing`, {
    command: 'npx -y acme-video',
  })
  async function asProgram(path, body) {
    const response = await fetch(`${platform.url}/api/v1/keys/${path}`, {
      method: 'POST',
      headers: { 'x-vend-api-key': projectKey },
      body: JSON.stringify(body),
    })
    return response.json()
  }

  return {
    ...portal,
    projectKey,
    validate: (key) => asProgram('validate', { key }),
    activateDevice: (key, name) =>
      asProgram('activate', { key, instance_name: name, instance_id: name }),
    issue: (owner = customerRef) =>
      api.ok('POST', '/license-keys', { customerRef: owner, productRef: PRODUCT }),
    keys: async () => (await api.ok('GET', '/license-keys')).licenseKeys,
    /** Chooses a plan in a browser that has not signed in, and enters the code. */
    take: (browser, planRef, to) => portal.signInAt(browser, `${PRICING}/plans/${planRef}`, { to }),
    /** Chooses one in a browser that has. */
    choose: async (browser, planRef) =>
      browser.open(`${PRICING}/plans/${planRef}/choose`, (await browser.open(PRICING)).own),
    /** Whether any row of any table that a key passes through holds this text. */
    async isStored(text) {
      const tables = [
        ...['customer_keys', 'promised_keys', 'idempotency_keys', 'admin_actions'],
        ...(portal.smtp ? ['mails'] : []),
        'webhook_deliveries',
      ]
      const rows = await Promise.all(
        tables.map((table) => bySql(database, `select * from ${table}`)),
      )
      return JSON.stringify(rows).includes(text)
    },
  }
}

/** A sandbox whose one product is sold by key, and a customer who has nothing yet. */
export async function startLicensePages(options) {
  return withProject(await startPortal({ catalog: LICENSED_CATALOG, ...options }))
}

/** A live platform, with the fake Stripe and a mail server. */
export async function startLiveLicensePages() {
  return withProject(await startLivePortal())
}
