import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { backUpDatabase } from '@solvapay/platform'
import { startBilling, startLiveBilling } from './billing.js'
import { tempFolder } from './database.js'
import { PRODUCT } from './sandbox.js'

export const EMAIL = 'ann@example.com'
export const TIER = { id: 'pro', name: 'Pro', price: 40_000, scope: 'A long look' }

export const QUOTE_CATALOG = {
  merchant: {
    name: 'Acme Reviews',
    currency: 'EUR',
    termsUrl: 'https://example.com/terms',
    termsVersion: '2027-01',
    privacyUrl: 'https://example.com/privacy',
    privacyVersion: '3',
  },
  products: { [PRODUCT]: { name: 'Reviews' } },
}

export const file = (name, content) => ({
  name,
  contentB64: Buffer.from(content).toString('base64'),
})

/** A platform on which a test plays the desk, its concierge and the customer's browser. */
export async function startQuoting({ live, ...options } = {}) {
  const billing = await (live ? startLiveBilling : startBilling)({
    catalog: QUOTE_CATALOG,
    ...options,
  })
  const { api, solvaPay } = billing
  const mailTo = async (to = EMAIL) => (await api.ok('GET', `/v1/sandbox/mail?to=${to}`)).messages

  async function open(input) {
    const who = { productRef: PRODUCT, email: EMAIL }
    const opened = await solvaPay.openQuoteRequest({
      ...who,
      workSummary: 'A brief',
      perEmail: 1000,
      ...input,
    })
    const { requestId, email } = opened
    const proof = { ...who, email, requestId }
    const request = {
      ...opened,
      proof,
      /** Gives the whole answer, a refusal too. */
      desk: (step, fields) => api('POST', `/quote-desk/${step}`, { ...proof, ...fields }),
      read: () => solvaPay.getQuoteRequest(requestId),
      statusNow: async () => (await request.read()).status,
      decide: async (decision) =>
        solvaPay.decideQuoteRequest({ requestId, turn: (await request.read()).turn, ...decision }),
      quote: () => request.decide({ tier: TIER, text: 'A quote' }),
      async link() {
        await request.quote()
        return (await solvaPay.confirmQuote(proof)).approvalUrl
      },
      code: async () =>
        (await mailTo(email))
          .findLast(({ text }) => text.includes(requestId))
          .text.match(/code is (\d+)/)[1],
    }
    return request
  }

  async function openPaid(input) {
    const request = await open(input)
    return { ...request, ...(await billing.pay(await request.link())) }
  }
  return { ...billing, open, openPaid, mailTo }
}

/** Looks in every row of every table, by way of a backup. */
export async function isInAnyTable(database, phrase) {
  const backup = join(tempFolder(), 'backup.db')
  await backUpDatabase({ database, file: backup })
  return readFileSync(backup).includes(phrase)
}

/** Opens the approval page, and gives a function that submits its form. */
export async function approvalForm(link) {
  const page = await (await fetch(link)).text()
  const terms = page.match(/name="terms" value="(\w+)"/)[1]
  return async (fields) => {
    const body = new URLSearchParams({ terms, consent: 'on', ...fields })
    const response = await fetch(link, { method: 'POST', body, redirect: 'manual' })
    return {
      status: response.status,
      location: response.headers.get('location'),
      text: await response.text(),
    }
  }
}
