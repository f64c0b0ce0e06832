import { readFileSync } from 'node:fs'
import { startPlatform } from '@solvapay/platform'
import { pino } from 'pino'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { eventually } from '../support/billing.js'
import { bySql, newDatabase, onPostgres } from '../support/database.js'
import { codeIn, mailedCode, oauthOf, signIn, visit } from '../support/oauth.js'
import { serveAt } from '../support/remote.js'
import { apiOf, CATALOG, manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'
import { startSmtp } from '../support/smtp.js'

const email = 'ann@example.com'
const MINUTE = 60_000

async function setUp(options) {
  const clock = manualClock()
  const sandbox = await startSandbox({ clock, ...options })
  const oauth = oauthOf(sandbox)
  const client = await oauth.newClient()
  const { url } = oauth.request(client)
  async function begin() {
    const { ticket } = await visit(url, { email })
    const code = await mailedCode(sandbox, email)
    return { ticket, code, wrong: code === '000000' ? '000001' : '000000' }
  }
  return { sandbox, clock, url, begin, otherUrl: oauth.request(client).url }
}

const isConsent = ({ html }) => html.includes('name="decision"')

describe('an emailed code', () => {
  test('is needed: a typed address opens nothing', async () => {
    const { url, begin } = await setUp()
    const { ticket } = await begin()
    expect(await visit(url, { ticket, decision: 'allow' })).toMatchObject({
      status: 400,
      location: null,
    })
  })

  test('may be typed with spaces, may be sent twice, and leaves the first ticket worthless', async () => {
    const { url, begin } = await setUp()
    const { ticket, code } = await begin()

    expect(
      isConsent(await visit(url, { ticket, code: ` ${code.slice(0, 3)} ${code.slice(3)} ` })),
    ).toBe(true)
    expect(isConsent(await visit(url, { ticket, code }))).toBe(true)
    expect((await visit(url, { ticket, decision: 'allow' })).location).toBeNull()
  })

  test('allows five tries, even all at once', async () => {
    const { url, begin } = await setUp()
    const patient = await begin()
    for (const left of ['4 more tries', '3 more', '2 more', '1 more try']) {
      expect((await visit(url, { ticket: patient.ticket, code: patient.wrong })).html).toContain(
        left,
      )
    }
    expect(isConsent(await visit(url, patient))).toBe(true)

    const { ticket, code, wrong } = await begin()
    const guesses = await times(20, () => visit(url, { ticket, code: wrong }))
    expect(guesses.filter(({ html }) => html.includes('not the code'))).toHaveLength(4)
    expect((await visit(url, { ticket, code })).html).toContain('too many wrong codes')
  })

  test('lasts ten minutes', async () => {
    const { url, begin, clock } = await setUp()
    const begun = await begin()
    clock.advance(10 * MINUTE)
    expect((await visit(url, begun)).html).toContain('has expired')
  })

  test('approves only the request for which it was sent, and only for as long as a double click', async () => {
    const { sandbox, clock, url, otherUrl, begin } = await setUp()
    expect(isConsent(await visit(otherUrl, await begin()))).toBe(false)

    const allow = { ticket: (await signIn(sandbox, url)).ticket, decision: 'allow' }
    expect((await visit(otherUrl, allow)).location).toBeNull()
    expect((await times(2, () => visit(url, allow))).map(({ status }) => status)).toEqual([
      302, 302,
    ])
    clock.advance(5000)
    expect((await visit(url, allow)).location).toBeNull()
  })

  test('goes to one address five times in a quarter of an hour, and ten in a day', async () => {
    const { sandbox, clock, url } = await setUp()
    const second = await startSandbox({ database: sandbox.database, clock })
    const urls = [url, url.replace(sandbox.platform.url, second.platform.url)]
    const sent = []
    for (let quarter = 0; quarter < 5; quarter++) {
      const pages = await times(8, (i) =>
        visit(urls[i % 2], { email: i % 3 ? email : email.toUpperCase() }),
      )
      sent.push(pages.filter(({ status }) => status === 200).length)
      clock.advance(15 * MINUTE)
    }

    expect(sent).toEqual([5, 5, 0, 0, 0])
    expect(await visit(url, { email })).toMatchObject({
      status: 429,
      html: expect.stringContaining('Try again in 23 hours'),
    })
    expect((await visit(url, { email: 'bob@example.com' })).status).toBe(200)
  })

  test('cannot be kept from its owner by one other network, and goes out thirty times a day in all', async () => {
    const { url, clock } = await setUp({ trustedProxies: ['127.0.0.1'] })
    const sentFrom = async (network) =>
      (
        await times(6, () => visit(url, { email }, { 'x-forwarded-for': `198.51.100.${network}` }))
      ).filter(({ status }) => status === 200).length
    const sent = []
    for (const network of [1, 1, 1, 2, 3, 4, 5, 6]) {
      sent.push(await sentFrom(network))
      clock.advance(15 * MINUTE)
    }
    expect(sent).toEqual([5, 5, 0, 5, 5, 5, 5, 0])
  })

  test.each([
    [undefined, 429],
    [['127.0.0.0/8'], 200],
  ])(
    'is limited by network, which only a declared proxy (%s) can name',
    async (trustedProxies, status) => {
      const { url } = await setUp({ trustedProxies })
      const from = (forwarded, name) =>
        visit(url, { email: `${name}@example.com` }, { 'x-forwarded-for': forwarded })
      await times(100, (i) => from(`198.51.100.${i}, 2001:db8::${i}`, i))

      expect((await from('[2001:db8:0:0:1::1]:443', 'same')).status).toBe(429)
      expect((await from('2001:db8:0:1::1', 'other')).status).toBe(status)
    },
  )

  test.each([
    '',
    'ann',
    'ann@example.com, bob@example.com',
    'a@example.com\r\nBcc: b@example.com',
    'u1@auto-created.local',
  ])('is not sent to %j', async (typed) => {
    const { sandbox, url } = await setUp()
    expect(await visit(url, { email: typed })).toMatchObject({
      status: 400,
      html: expect.stringContaining('Enter an email address'),
    })
    expect((await sandbox.api.ok('GET', '/v1/sandbox/mail')).messages).toEqual([])
  })

  test("reaches a sandbox's onMail", async () => {
    const onMail = vi.fn()
    const { code } = await (await setUp({ onMail })).begin()
    const mail = {
      to: email,
      subject: 'Your sign-in code for Acme Video',
      text: expect.stringContaining(code),
    }
    await eventually(() => expect(onMail.mock.calls).toEqual([[mail]]))
  })
})

describe('a live platform', () => {
  const resource = 'https://video.example.com/mcp'
  const catalog = {
    merchant: {
      name: 'Acme\r\nBcc: eve@example.com',
      currency: 'USD',
      supportEmail: 'help@example.com',
    },
    products: { [PRODUCT]: { ...CATALOG.products[PRODUCT], resources: [resource] } },
  }

  async function startLive(options) {
    const lines = []
    const log = pino({ level: 'info' }, { write: (line) => lines.push(line) })
    const database = options?.database ?? (await newDatabase())
    const platform = await startPlatform({ catalog, log, ...options, database })
    onTestFinished(() => platform.close())
    const live = { platform, database, lines }
    const oauth = oauthOf(live)
    return Object.assign(live, oauth, { client: await oauth.newClient() })
  }

  test('mails the code over SMTP, and keeps it nowhere', async () => {
    const smtp = await startSmtp()
    const live = await startLive({ smtpUrl: smtp.url })
    const lastCode = () => codeIn(smtp.messages.at(-1).raw.split('\r\n\r\n')[1])
    live.codeFor = lastCode
    const granted = await live.tokens(live.client, { resource })

    expect(smtp.messages).toMatchObject([{ from: 'help@example.com', to: [email] }])
    expect(smtp.messages[0].raw.split('\r\n\r\n')[0]).not.toMatch(/^Bcc:/m)
    await eventually(async () =>
      expect(await bySql(live.database, 'select * from mails')).toEqual([]),
    )
    for (const secret of [`"${lastCode()}`, email, granted.access_token, granted.refresh_token]) {
      expect(live.lines.join('')).not.toContain(secret)
    }
    await live.platform.close()
    if (!onPostgres) expect(readFileSync(live.database).includes('Your code is')).toBe(false)
  })

  test('tries again while the mail server is down, until the code has expired', async () => {
    const clock = manualClock()
    const smtp = Object.assign(await startSmtp(), { isDown: true })
    const live = await startLive({ smtpUrl: smtp.url, mailFrom: 'Acme <codes@example.com>', clock })
    const { url } = live.request(live.client, { resource })
    const outbox = () => bySql(live.database, 'select recipient from mails where failures > 0')

    await visit(url, { email: 'late@example.com' })
    await eventually(async () => expect(await outbox()).toHaveLength(1))
    await live.platform.close()
    clock.advance(10 * MINUTE)
    const again = await startLive({
      smtpUrl: smtp.url,
      mailFrom: 'Acme <codes@example.com>',
      clock,
      database: live.database,
    })
    await visit(again.request(again.client, { resource }).url, { email })
    await eventually(async () => expect(await outbox()).toEqual([{ recipient: email }]))
    smtp.isDown = false
    clock.advance(MINUTE)

    await eventually(() =>
      expect(smtp.messages).toMatchObject([{ from: 'codes@example.com', to: [email] }]),
    )
    expect(again.lines.join('')).toContain('mail could not be sent')
    expect(again.lines.join('')).not.toMatch(/p@ss|p%40ss/)
  })

  test('with no mail server says so, takes no unlisted server, and has no mailbox or test tokens', async () => {
    const live = await startLive()
    const page = await visit(live.request(live.client, { resource }).url, { email })

    expect(page).toMatchObject({
      status: 503,
      html: expect.stringContaining('cannot send sign-in codes'),
    })
    expect((await visit(live.request(live.client).url)).answer.error).toBe('invalid_target')
    expect((await apiOf(live.platform)('GET', `/v1/sandbox/mail?to=${email}`)).status).toBe(404)
    expect((await apiOf(live.platform)('POST', '/v1/sandbox/tokens', {})).status).toBe(404)
  })

  test("fetches no client's document from a private address, even one that webhooks may reach", async () => {
    const origin = await serveAt(() => (_request, response) => response.end())
    const resolveHost = vi.fn(async () => ['127.0.0.1'])
    const live = await startLive({ resolveHost, allowedHosts: ['inside.example.com', '127.0.0.1'] })
    const page = await visit(
      live.request(`https://inside.example.com:${new URL(origin).port}/client.json`).url,
    )

    expect(page).toMatchObject({ status: 400, html: expect.stringContaining('could not be read') })
    expect(resolveHost).toHaveBeenCalledOnce()
    expect(live.lines.join('')).toContain('is not a public address')
  })
})
