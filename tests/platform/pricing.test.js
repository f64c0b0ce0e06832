import { describe, expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { wordsOf } from '../support/console.js'
import {
  configIn,
  follow,
  keyIn,
  LICENSES,
  PRICING,
  startLicensePages,
  startLiveLicensePages,
} from '../support/license-pages.js'
import { mailedCode } from '../support/oauth.js'
import { PORTAL } from '../support/portal.js'
import { PRODUCT, times } from '../support/sandbox.js'

const NEWCOMER = 'new@example.com'

const promisedTo = ({ setCookies }) => keyIn(setCookies.join())
const customerWith = ({ api }, email) => api('GET', `/customers?email=${email}`)

describe('the page', () => {
  test('tells anybody what each plan costs and gives, and leaves hidden ones out', async () => {
    const { browser } = await startLicensePages()
    const words = wordsOf((await browser().open(PRICING)).html)

    for (const plan of [
      'Free | $0.00 | Tier: free | 5 units a day | Tools: search, preview | 1 device | Choose Free',
      'Metered | $0.05 | a unit | Tier: starter | Paid from a balance',
      'Pro | $19.99 | a month | Tier: pro | 1,000 units a month | Every tool of its tier but deploy | 3 devices | Up to 60 calls a minute',
      'Team | $490.00 | a year | Tier: business | Unlimited use | Every tool of its tier | Any number of devices | 14-day free trial',
    ]) {
      expect(words).toContain(plan)
    }
    expect(words).not.toContain('Staff')
  })

  test('is found by its project key, and exists only for a product that has one', async () => {
    const { browser, projectKey, signedIn, choose, keys } = await startLicensePages()
    expect((await browser().open(`/pricing?project=${projectKey}`)).location).toBe(PRICING)

    for (const path of [
      ...['', '?project=vend_self_0', '?project=%00', '/prd_studio', '/%00', '/prd_studio/key'],
      ...['/prd_studio/plans/pln_studio', `/${PRODUCT}/plans/pln_staff`, `/${PRODUCT}/more`],
    ]) {
      const { status, text } = await browser().open(`/pricing${path}`)
      expect([status, text], path).toEqual([404, expect.stringContaining('Not found')])
    }
    expect((await choose(await signedIn(), 'pln_staff')).status).toBe(404)
    expect(await keys()).toEqual([])
  })

  test("shows the merchant's words as text, at every step", async () => {
    const name = '<script>alert(1)</script>'
    const plans = { pln_free: { name, description: name, price: 0, tier: name, toolGates: [name] } }
    const products = { [PRODUCT]: { name, description: name, plans } }
    const shop = await startLicensePages({
      catalog: { merchant: { name, currency: 'USD' }, products },
    })
    await shop.api.ok('PUT', `/products/${PRODUCT}/licensing`, { command: name })
    const browser = shop.browser()

    for (const { html } of [
      await browser.open(PRICING),
      await browser.open(`${PRICING}/plans/pln_free`),
      await follow(browser, shop.take(browser, 'pln_free')),
      await browser.open(`${PRICING}/key`),
      await browser.open(LICENSES),
    ]) {
      expect(html).not.toContain('<script')
      expect(wordsOf(html)).toContain(name)
    }
  })
})

describe('a free plan', () => {
  test('makes a customer of a newcomer, and shows their key once, with what to paste', async () => {
    const shop = await startLicensePages()
    const browser = shop.browser()
    const chosen = await shop.take(browser, 'pln_free', NEWCOMER)
    const page = await follow(browser, chosen)
    const key = keyIn(page.text)

    expect(chosen.location).toBe(`${PRICING}/key`)
    expect(chosen.setCookies.find(keyIn)).toMatch(/HttpOnly; SameSite=Lax/)
    expect(await shop.validate(key)).toMatchObject({ valid: true, tier: 'free' })
    expect(configIn(page.html).mcpServers).toEqual({
      'video-tools': { command: 'npx', args: ['-y', 'acme-video'], env: { VEND_LICENSE_KEY: key } },
    })
    expect((await shop.mail(/license key/, NEWCOMER)).map(({ text }) => keyIn(text))).toEqual([key])
    expect(await shop.isStored(key)).toBe(false)

    const reloaded = await browser.open(chosen.location)
    expect(reloaded.text).toContain(`VEND-…-${key.slice(-4)}`)
    expect(keyIn(reloaded.html + [...browser.cookies.values()])).toBeUndefined()
  })

  test('that is paid by the unit gives a key, and says that it needs credit', async () => {
    const { browser: newBrowser, take, validate } = await startLicensePages()
    const browser = newBrowser()
    const { text } = await follow(browser, take(browser, 'pln_metered'))
    expect(text).toContain('Add credit')
    expect(await validate(keyIn(text))).toMatchObject({ valid: true, tierName: 'Metered' })
  })

  test('takes the place of a paid one only after checkout has said what is lost', async () => {
    const shop = await startLicensePages()
    await shop.buy('pln_pro')
    const browser = shop.browser()
    const { location } = await shop.take(browser, 'pln_free')

    expect((await browser.open(location)).text).toContain('You give up paid time')
    expect((await shop.purchase()).planRef).toBe('pln_pro')
    const page = await follow(browser, browser.open(location, { planRef: 'pln_free' }))
    expect(await shop.validate(keyIn(page.text))).toMatchObject({ tierName: 'Free' })
  })
})

describe('a priced plan', () => {
  test('gives a key that works only once it is paid for, and charges no wallet', async () => {
    const shop = await startLicensePages()
    await shop.grant(1_000_000)
    const browser = shop.browser()
    const chosen = await shop.take(browser, 'pln_pro')
    const key = promisedTo(chosen)

    expect((await browser.open(chosen.location)).text).toContain('Return to the plans')
    const declined = await browser.open(chosen.location, {
      planRef: 'pln_pro',
      outcome: 'declined',
    })
    expect(declined.status).toBe(402)
    expect((await browser.open(`${PRICING}/key`)).location).toBe(PRICING)
    expect(await shop.validate(key)).toMatchObject({ reason: 'key_not_found' })

    const page = await follow(browser, browser.open(chosen.location, { planRef: 'pln_pro' }))
    expect(keyIn(page.text)).toBe(key)
    expect(page.text).toContain('You are all set, on Pro')
    expect(await shop.validate(key)).toMatchObject({ valid: true, tier: 'pro' })
    expect(await shop.balance()).toBe(1_000_000)
    expect(await shop.isStored(key)).toBe(false)
    expect(keyIn((await follow(browser, browser.open(chosen.location))).html)).toBeUndefined()
  })

  test('mails the key though the browser never returns, and shows it to no other', async () => {
    const shop = await startLicensePages()
    const chosen = await shop.take(shop.browser(), 'pln_pro')
    await shop.pay(chosen.location)

    const [mail] = await shop.mail(/license key/)
    expect(keyIn(mail.text)).toBe(promisedTo(chosen))
    expect(await shop.validate(keyIn(mail.text))).toMatchObject({ valid: true, tier: 'pro' })
    const { text } = await shop.browser().open(chosen.location)
    expect([text.includes('You are all set'), keyIn(text)]).toEqual([true, undefined])
  })

  test('with a trial gives the key when the trial starts', async () => {
    const shop = await startLicensePages()
    const chosen = await shop.take(shop.browser(), 'pln_team')
    await shop.pay(chosen.location)
    expect(await shop.validate(promisedTo(chosen))).toMatchObject({ valid: true, tier: 'business' })
  })

  test('shows the key of whichever of two open checkouts is paid first, and makes no second', async () => {
    const shop = await startLicensePages()
    const browser = await shop.signedIn()
    const first = await shop.choose(browser, 'pln_pro')
    const second = await shop.choose(browser, 'pln_team')
    await shop.pay(first.location)
    const key = keyIn((await follow(browser, browser.open(first.location))).text)
    await shop.pay(second.location)

    expect(await shop.validate(key)).toMatchObject({ valid: true, tier: 'business' })
    expect(await shop.keys()).toHaveLength(1)
    expect(await shop.isStored('VEND-')).toBe(false)
  })

  test('that is never paid for leaves no key behind', async () => {
    const shop = await startLicensePages()
    const key = promisedTo(await shop.take(shop.browser(), 'pln_pro'))
    expect(await shop.isStored(key)).toBe(true)
    await shop.jumpTo('2027-01-31T11:00:01Z')
    expect([await shop.isStored(key), await shop.keys()]).toEqual([false, []])
  })

  test('is paid on Stripe, and the mail with its key is erased once it is sent', async () => {
    const shop = await startLiveLicensePages()
    const { stripe, smtp } = shop
    const browser = shop.browser()
    const chosen = await shop.take(browser, 'pln_pro')
    const key = promisedTo(chosen)
    stripe.payPage(await shop.submit(chosen.location, { planRef: 'pln_pro' }))

    // The buyer is back before Stripe's event.
    expect(keyIn((await follow(browser, browser.open(chosen.location))).text)).toBe(key)
    await stripe.sendAll()
    await eventually(async () => expect(await shop.isStored(key)).toBe(false))
    expect(smtp.messages.filter(({ raw }) => raw.includes(key))).toMatchObject([
      { to: [shop.email] },
    ])
    expect(await shop.validate(key)).toMatchObject({ valid: true })
    expect(stripe.charges()).toHaveLength(1)
  })

  test('still brings its key when the payment ends days after the checkout would have', async () => {
    const shop = await startLiveLicensePages()
    const { stripe, clock } = shop
    const chosen = await shop.take(shop.browser(), 'pln_pro')
    const intent = stripe.payPage(await shop.submit(chosen.location, { planRef: 'pln_pro' }))
    intent.status = 'processing'
    await stripe.sendAll()
    await shop.link()
    clock.advance(3 * 86_400_000)
    await eventually(async () =>
      expect(await shop.events('checkout_session.expired')).toHaveLength(1),
    )

    stripe.succeed(intent)
    await stripe.sendAll()
    expect(await shop.validate(promisedTo(chosen))).toMatchObject({ valid: true })
  })
})

describe('a customer', () => {
  test('who is on a plan already gets its key without paying again', async () => {
    const shop = await startLicensePages()
    await shop.buy('pln_pro')
    const browser = await shop.signedIn()

    expect(wordsOf((await browser.open(PRICING)).html)).toMatch(/Pro \| Your plan .* Get your key/)
    const { text } = await follow(browser, shop.choose(browser, 'pln_pro'))
    expect(await shop.validate(keyIn(text))).toMatchObject({ valid: true, tier: 'pro' })
    expect(await shop.payments()).toHaveLength(1)
  })

  test('who has a key keeps it, through the same plan and through an upgrade', async () => {
    const shop = await startLicensePages()
    const { key } = await shop.issue()
    const browser = await shop.signedIn()
    const same = await follow(browser, shop.choose(browser, 'pln_free'))
    const upgrade = await shop.choose(browser, 'pln_pro')
    await shop.pay(upgrade.location)

    for (const { text, html } of [same, await follow(browser, upgrade)]) {
      expect(text).toContain('You already have a key')
      expect(html).toContain(`href="${LICENSES}"`)
    }
    expect(promisedTo(upgrade)).toBeUndefined()
    expect(await shop.validate(key)).toMatchObject({ tier: 'pro' })
    expect(await shop.keys()).toHaveLength(1)
  })

  test('whose renewal failed is sent to pay it', async () => {
    const shop = await startLicensePages()
    await shop.buy('pln_pro')
    const { key } = await shop.issue()
    await shop.card('declined')
    await shop.jumpTo('2027-02-28T11:00:00Z')
    const browser = await shop.signedIn()

    expect((await browser.open(PRICING)).text).toContain('Pay what is overdue')
    await shop.pay((await shop.choose(browser, 'pln_pro')).location)
    expect(await shop.validate(key)).toMatchObject({ valid: true })
  })
})

describe('a double click', () => {
  test('on the code makes one customer and one key, which either answer shows', async () => {
    const shop = await startLicensePages()
    const browser = shop.browser()
    const path = `${PRICING}/plans/pln_free`
    const { own } = await browser.open(path)
    const ticket = (await browser.open(path, { ...own, email: NEWCOMER })).field('ticket')
    const code = await mailedCode(shop, NEWCOMER)
    const answers = await times(2, () => browser.open(path, { ...own, ticket, code }))

    const key = keyIn((await follow(browser, answers[1])).text)
    expect(answers.map(promisedTo)).toEqual([key, key])
    expect(await shop.keys()).toMatchObject([{ last4: key.slice(-4) }])
    expect(await shop.mail(/license key/, NEWCOMER)).toHaveLength(1)
  })

  test('on a plan, and then on paying, charges and issues once', async () => {
    const shop = await startLicensePages()
    const browser = await shop.signedIn()
    const { own } = await browser.open(PRICING)
    const [first, second] = await times(2, () =>
      browser.open(`${PRICING}/plans/pln_pro/choose`, own),
    )
    expect([second.location, promisedTo(second)]).toEqual([first.location, promisedTo(first)])

    await times(2, () => browser.open(first.location, { planRef: 'pln_pro' }))
    expect(await shop.payments()).toMatchObject([{ status: 'succeeded', amount: 1999 }])
    expect(await shop.keys()).toHaveLength(1)
    expect(await shop.mail(/license key/)).toHaveLength(1)
  })
})

describe('signing in', () => {
  test("with an address that was only typed opens nothing, and does not tell whether it is a customer's", async () => {
    const shop = await startLicensePages()
    await shop.buy('pln_pro')
    const path = `${PRICING}/plans/pln_pro`
    const seen = []
    for (const email of [shop.email, NEWCOMER]) {
      const browser = shop.browser()
      const { own } = await browser.open(path)
      const asked = await browser.open(path, { ...own, email })
      const guessed = await browser.open(path, { ...own, ticket: asked.field('ticket'), code: 'x' })
      const pages = [
        asked,
        guessed,
        await browser.open(`${path}/choose`, { ...own, email }),
        await browser.open(`${PRICING}/key`),
      ]
      seen.push(
        pages.map(({ status, location, text }) => [status, location, text.replace(email, '')]),
      )
    }

    expect(seen[0]).toEqual(seen[1])
    expect(seen[0].map(([status]) => status)).toEqual([200, 400, 303, 303])
    expect(await shop.keys()).toEqual([])
    expect((await customerWith(shop, NEWCOMER)).status).toBe(404)
  })

  test('and choosing are refused from another site', async () => {
    const shop = await startLicensePages()
    const browser = await shop.signedIn()
    const path = `${PRICING}/plans/pln_free`
    for (const [action, { own }] of [
      [path, await browser.open(path)],
      [`${path}/choose`, await browser.open(PRICING)],
    ]) {
      const answers = [
        await browser.open(action, { email: NEWCOMER }),
        await browser.open(action, { ...own, email: NEWCOMER }, { 'sec-fetch-site': 'cross-site' }),
      ]
      expect(
        answers.map(({ status }) => status),
        action,
      ).toEqual([403, 403])
    }
    expect([await shop.keys(), await shop.mail(/./, NEWCOMER)]).toEqual([[], []])
  })

  test('as its owner is needed to see a key, even in the browser that carries it', async () => {
    const shop = await startLicensePages()
    const browser = shop.browser()
    const key = promisedTo(await shop.take(browser, 'pln_free'))
    await browser.act('/sign-out')
    expect((await browser.open(`${PRICING}/key`)).location).toBe(`${PORTAL}?next=/licenses`)

    await shop.take(browser, 'pln_free', NEWCOMER)
    expect((await browser.open(`${PRICING}/key`)).html).not.toContain(key)
    await browser.act('/sign-out')
    await shop.signInAt(browser, PORTAL)
    expect(keyIn((await browser.open(LICENSES)).text)).toBe(key)
  })
})
