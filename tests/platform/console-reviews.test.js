import { describe, expect, test } from 'vitest'
import { EMAIL, file, isInAnyTable, TIER } from '../support/quote-requests.js'
import { REVIEWS, reviewPath, startReviewPages } from '../support/review-pages.js'
import { times } from '../support/sandbox.js'

// console.test.js holds every page, file and form, these too, to its sign-in and to showing text as text.

const matchesOf = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found)
const idsOf = (...requests) => requests.map(({ requestId }) => requestId)
const listed = ({ html }) => matchesOf(html, /href="\/console\/reviews\/([\w-]+)"/g)
const formsOf = ({ html }) =>
  matchesOf(html, /action="\/console\/reviews\/[\w-]+\/([\w-]+)"/g).sort()
const fileLinks = ({ html }) => matchesOf(html, /href="([^"]+\/files\/[^"]+)"/g)

describe('the list', () => {
  test('has the queue in order of approval, with what waits for a customer last, and the rest by filter', async () => {
    const { open, openPaid, pay, solvaPay, clock, get } = await startReviewPages()
    const later = (make) => {
      clock.advance(60_000)
      return make()
    }
    const paidLast = await open()
    const asked = await later(openPaid)
    const lacksFiles = await later(() => openPaid({ attachmentsToFollow: true }))
    const paidFirst = await later(openPaid)
    const delivered = await later(openPaid)
    const cancelled = await later(open)
    const unpaid = await later(open)
    await pay(await paidLast.link())
    await solvaPay.askQuoteCustomer({ requestId: asked.requestId, question: 'Why?' })
    await solvaPay.deliverQuoteReview({ requestId: delivered.requestId, review: 'Good' })
    await cancelled.desk('cancel')

    const queue = await get(REVIEWS)
    expect(listed(queue)).toEqual(idsOf(paidFirst, paidLast, asked, lacksFiles))
    expect(queue.words).toMatch(
      /Needs a reviewer \| €400.00.*Awaiting an answer.*Awaiting documents/,
    )
    for (const [show, requests] of Object.entries({
      unpaid: [unpaid],
      delivered: [delivered],
      closed: [cancelled],
      all: [unpaid, cancelled, delivered, paidFirst, lacksFiles, asked, paidLast],
      constructor: [paidFirst, paidLast, asked, lacksFiles],
    })) {
      expect(listed(await get(`${REVIEWS}?show=${show}`)), show).toEqual(idsOf(...requests))
    }
  })

  test('is paged, and searched in every state by a part of an id or an email', async () => {
    const { open, get, wordsAt } = await startReviewPages()
    await times(26, () => open())
    const bob = await open({ email: 'bob@example.com' })
    const search = (words, page = 1) => get(`${REVIEWS}?${new URLSearchParams({ q: words, page })}`)

    expect(await wordsAt(REVIEWS)).toContain('Nothing waits for a reviewer')
    for (const words of [
      ' BOB@example.com ',
      bob.requestId.toUpperCase(),
      bob.requestId.slice(0, 8),
    ])
      expect(listed(await search(words)), words).toEqual(idsOf(bob))
    for (const words of ['%', "' or 1=1", 'A brief'])
      expect((await search(words)).words, words).toContain('No request matches')
    const pages = [await search(EMAIL), await search(EMAIL, 2)]
    expect(pages[1].words).toContain('26 to 26 of 26')
    expect(new Set(pages.flatMap(listed)).size).toBe(26)
  })
})

describe("a request's page", () => {
  test('shows the sale and the whole exchange, and gives files only as downloads', async () => {
    const { open, pay, solvaPay, get, platform } = await startReviewPages()
    const page = '<html><script>alert(1)</script>'
    const request = await open({
      workSummary: 'First line\n  <b>second</b>',
      attachments: [file('"a" & <i>.txt', page)],
    })
    await request.decide({ question: 'How long?' })
    await request.desk('answer', { response: 'Ten pages' })
    await pay(await request.link())
    await solvaPay.askQuoteCustomer({ requestId: request.requestId, question: 'For whom?' })

    const shown = await get(reviewPath(request))
    expect(shown.html).toContain('First line\n  &lt;b&gt;second&lt;/b&gt;')
    expect(shown.html).not.toContain('<i>')
    expect(shown.words).toMatch(
      /Concierge's question.*How long\?.*Customer's answer.*Ten pages.*A quote.*Reviewer's question.*For whom\?/,
    )
    expect(shown.words).toContain(
      `Tier | Pro | ${TIER.scope} | Price | €400.00 | Payment | By card`,
    )
    expect(shown.words).toContain('Terms, version 2027-01 | Privacy policy, version 3')

    const [link] = fileLinks(shown)
    const { html, headers } = await get(link)
    expect([html, headers.get('content-type')]).toEqual([page, 'application/octet-stream'])
    expect(headers.get('content-disposition')).toMatch(/^attachment;/)
    expect((await fetch(platform.url + link)).status).toBe(401)
    const underAnother = link.replace(request.requestId, (await open()).requestId)
    for (const path of [underAnother, `${REVIEWS}/${crypto.randomUUID()}`, `${REVIEWS}/none`])
      expect((await get(path)).status, path).toBe(404)
  })

  test('offers only what its state allows, from the first message to erasure', async () => {
    const { open, pay, get, submit } = await startReviewPages()
    const request = await open()
    const path = reviewPath(request)
    const inReview = ['ask-customer', 'cancel-request', 'deliver-review']
    expect(formsOf(await get(path))).toEqual(['cancel-request'])
    await pay(await request.link())

    const assigned = await submit(path, 'assign-review', { reviewer: ' Night shift ' })
    expect(formsOf(assigned)).toEqual([...inReview, 'assign-review', 'start-review'].sort())
    expect(await request.read()).toMatchObject({ status: 'delegated', reviewer: 'Night shift' })
    expect(formsOf(await submit(path, 'start-review'))).toEqual(inReview)

    const asked = await submit(path, 'ask-customer', { question: 'Which?\r\nAnd why?' })
    expect(formsOf(asked)).toEqual(['cancel-request', 'deliver-review'])
    expect((await request.desk('status')).body.question).toBe('Which?\nAnd why?')
    await request.desk('answer', { response: 'Both' })
    expect(formsOf(await get(path))).toEqual(inReview)

    expect(formsOf(await submit(path, 'deliver-review', { review: 'Good' }))).toEqual([
      'erase-request',
    ])
    expect(formsOf(await submit(path, 'erase-request'))).toEqual([])
  })
})

describe('delivering', () => {
  test.each([
    ['with its whitespace and markup', '\n\n  # Título\t\n<b>a + b</b> &amp; 100% 🙂\n \n'],
    ['at the full length, in the widest characters', '語'.repeat(500_000)],
    ['at the full length, though a browser doubles its line breaks', 'a\n'.repeat(250_000)],
  ])('a review arrives as it was typed, %s, and once', async (_what, review) => {
    const { openPaid, form, mailTo } = await startReviewPages()
    const request = await openPaid()
    const send = await form(reviewPath(request), 'deliver-review')

    const answers = await times(2, () => send({ review: review.replaceAll('\n', '\r\n') }))
    expect(answers.map(({ status }) => status)).toEqual([200, 200])
    expect((await request.desk('review')).body.review === review).toBe(true)
    expect((await mailTo()).filter(({ subject }) => subject.includes('is ready'))).toHaveLength(1)
  })

  test.each([
    ['deliver-review', 'review', 500_000],
    ['ask-customer', 'question', 10_000],
  ])(
    '%s refuses a blank text, and gives back one that is too long',
    async (action, field, most) => {
      const { openPaid, submit } = await startReviewPages()
      const request = await openPaid()
      const send = (text) => submit(reviewPath(request), action, { [field]: text })

      expect((await send(' \r\n')).words).toContain('Must not be empty')
      const tooLong = '語'.repeat(most + 1)
      const { status, html } = await send(tooLong)
      expect([status, html.includes(`>${tooLong}</textarea>`)]).toEqual([400, true])
      expect(await request.statusNow()).toBe('paid')
    },
  )

  test('what was written for a request that has been cancelled meanwhile is given back', async () => {
    const { openPaid, form } = await startReviewPages()
    const request = await openPaid()
    const send = await form(reviewPath(request), 'deliver-review')
    await request.desk('cancel')

    const { status, html, words } = await send({ review: 'Hours of work</textarea>' })
    expect([status, await request.statusNow()]).toEqual([409, 'refunded'])
    expect(words).toContain('status is "Refunded"')
    expect(words).toContain('Not sent')
    expect(html).toContain('>Hours of work&lt;/textarea&gt;</textarea>')
  })
})

test('cancelling is free before payment, and refunds the card once after it', async () => {
  const { open, openPaid, form, submit, payment, wordsAt } = await startReviewPages()
  const unpaid = await open()
  expect(await wordsAt(reviewPath(unpaid))).toContain('nothing is owed')
  await submit(reviewPath(unpaid), 'cancel-request')
  expect(await unpaid.statusNow()).toBe('cancelled')

  const paid = await openPaid()
  const path = reviewPath(paid)
  expect(await wordsAt(path)).toContain('€400.00 goes back to the card')
  const [inOneTab, inAnother] = await times(2, () => form(path, 'cancel-request'))
  await Promise.all([inOneTab(), inOneTab(), inAnother()])

  const { status, paymentRef } = await paid.read()
  expect(status).toBe('refunded')
  expect((await payment(paymentRef)).reversals).toMatchObject([
    { amount: TIER.price, status: 'succeeded' },
  ])
  expect(await wordsAt(path)).toContain('€400.00 returned')
})

test('after erasing, no table, address or log holds a phrase of the content', async () => {
  const PHRASE = 'heliotrope'
  const lines = []
  const note = (...entry) => lines.push(entry)
  const log = { child: () => log, debug: note, info: note, warn: note, error: note }
  const { openPaid, get, submit, wordsAt, database } = await startReviewPages({ log })
  const request = await openPaid({
    workSummary: PHRASE,
    attachments: [file(`${PHRASE}.txt`, PHRASE)],
  })
  const path = reviewPath(request)

  const [link] = fileLinks(await get(path))
  const visited = [await get(link), await submit(path, 'ask-customer', { question: PHRASE })]
  await request.desk('answer', { response: PHRASE })
  visited.push(await submit(path, 'ask-customer', { question: PHRASE.repeat(2000) }))
  visited.push(await submit(path, 'deliver-review', { review: PHRASE }))
  expect(await isInAnyTable(database, PHRASE)).toBe(true)

  const { words } = await submit(path, 'erase-request')
  expect(words).toMatch(/Erased on.*€400.00/)
  expect((await get(link)).status).toBe(404)
  expect(await isInAnyTable(database, PHRASE)).toBe(false)
  expect(lines.length).toBeGreaterThan(0)
  expect(JSON.stringify([words, lines, visited.map((page) => page.path)])).not.toContain(PHRASE)
  expect(await wordsAt('/console/activity')).toMatch(
    /Erased the content.*Delivered the review.*Asked a question.*Downloaded a file/,
  )
})

test('a guest and their payment read well on the other pages, and lead back to the request', async () => {
  const { openPaid, get, wordsAt } = await startReviewPages()
  const request = await openPaid()
  const { customerRef, paymentRef } = await request.read()
  const description = `Pro, request ${request.requestId}`

  const overview = await wordsAt('/console')
  expect(overview).toContain('Revenue | €400.00')
  expect(overview).not.toContain('Get started')
  expect(await wordsAt('/console/payments')).toContain(
    `${description} | €400.00 | Succeeded | ${EMAIL} (guest)`,
  )
  expect(await wordsAt('/console/customers?q=ann@')).toContain(`${EMAIL} (guest)`)
  expect((await get('/console/exports/payments.csv')).html).toContain(
    `"quote","${description}","succeeded",400,`,
  )
  expect((await get('/console/exports/customers.csv')).html).toContain(`"${EMAIL} (guest)",,`)
  for (const path of [`/console/payments/${paymentRef}`, `/console/customers/${customerRef}`]) {
    const page = await get(path)
    expect(listed(page), path).toEqual(idsOf(request))
    expect(page.words, path).not.toMatch(/Grant credit|guest:/)
  }
})
