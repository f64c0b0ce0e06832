import { randomBytes, randomUUID } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { backUpDatabase } from '@solvapay/platform'
import fc from 'fast-check'
import { pino } from 'pino'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bySql, onPostgres, tempFolder } from '../support/database.js'
import { file, isInAnyTable, startQuoting, TIER } from '../support/quote-requests.js'
import { PRODUCT, times } from '../support/sandbox.js'

const MIB = 1024 * 1024

test('a product with requests is only taken off sale, and then sells no more work', async () => {
  const { api, open } = await startQuoting()
  const { reference: productRef } = await api.ok('POST', '/products', { name: 'Audits' })
  const ask = async () => {
    const request = await open({ productRef })
    await request.quote()
    return () => request.desk('confirm', { productRef })
  }
  const confirmLate = await ask()
  const { approvalUrl } = (await (await ask())()).body
  expect(await api.ok('DELETE', `/products/${productRef}`)).toMatchObject({ action: 'deactivated' })

  const refusal = { code: 'product_not_on_sale' }
  await expect(ask()).rejects.toMatchObject(refusal)
  expect((await confirmLate()).body).toMatchObject(refusal)
  expect((await api('POST', '/v1/sandbox/pay', { checkoutUrl: approvalUrl })).body).toMatchObject(
    refusal,
  )
})

test('a backup reads no more than 8 MiB of files at a time', async () => {
  const { open, database } = await startQuoting()
  const request = await open()
  expect((await request.desk('attach', file('long.txt', 'a'.repeat(9 * MIB)))).status).toBeLessThan(
    300,
  )

  const counts = [0]
  const onProgress = ({ rows }) => rows && counts.push(rows)
  await backUpDatabase({ database, file: join(tempFolder(), 'backup.db'), onProgress })
  const largestPage = Math.max(...counts.slice(1).map((rows, index) => rows - counts[index]))
  // A file is kept in rows of 64 KiB.
  expect(largestPage).toBe(127)
})

describe('the concierge', () => {
  test('a request is offered to one worker at a time, again if it is not decided, and decided once', async () => {
    const { open, api, solvaPay, clock } = await startQuoting()
    const { requestId, statusNow } = await open()
    const claim = async () =>
      (await solvaPay.claimQuoteWork({ productRef: PRODUCT, limit: 5, leaseMs: 1000 })).requests

    expect((await times(4, claim)).flat()).toMatchObject([
      { requestId, attempts: 1, messages: [{ kind: 'brief' }] },
    ])
    await solvaPay.leaseQuoteWork({ requestId, turn: 1, leaseMs: 5000 })
    clock.advance(4000)
    expect(await claim()).toEqual([])
    clock.advance(1000)
    expect(await claim()).toMatchObject([{ attempts: 2 }])
    const lease = (attempts) =>
      api.ok('POST', `/quote-requests/${requestId}/lease`, { turn: 1, attempts, leaseMs: 1000 })
    expect([await lease(1), await lease(2)]).toEqual([{ isCurrent: false }, { isCurrent: true }])

    await solvaPay.decideQuoteRequest({ requestId, turn: 1, question: 'For whom?' })
    await expect(
      solvaPay.decideQuoteRequest({ requestId, turn: 1, tier: TIER, text: 'Late' }),
    ).rejects.toMatchObject({ code: 'stale_turn' })
    clock.advance(5000)
    expect([await statusNow(), await claim()]).toEqual(['analysing', []])
  })

  test('its fourth question is a refusal', async () => {
    const request = await (await startQuoting()).open()
    for (const round of [1, 2, 3]) {
      await request.decide({ question: `Question ${round}` })
      expect((await request.desk('status')).body.question).toBe(`Question ${round}`)
      await request.desk('answer', { response: 'Unsure' })
    }
    await request.decide({ question: 'Question 4' })
    expect((await request.desk('status')).body).toMatchObject({
      status: 'cancelled',
      refusal: expect.stringContaining('3 questions'),
    })
  })
})

test('documents that were announced are asked for after payment', async () => {
  const request = await (await startQuoting()).openPaid({ attachmentsToFollow: true })
  expect((await request.desk('status')).body).toMatchObject({
    status: 'paid',
    quoteText: expect.stringContaining('when your documents arrive'),
    question: expect.stringContaining('send the documents'),
  })
  expect((await request.desk('answer', { response: 'They follow tomorrow' })).body).toMatchObject({
    status: 'paid',
    question: expect.stringContaining('send the documents'),
  })
  const { attachmentId } = (await request.desk('attach', file('a.md', '# A'))).body
  expect(
    (await request.desk('answer', { response: 'Here', attachmentIds: [randomUUID()] })).status,
  ).toBe(404)
  const { body } = await request.desk('answer', { response: 'Here', attachmentIds: [attachmentId] })
  expect([body.status, body.question]).toEqual(['delegated', undefined])
})

test('new requests are limited by email and by address, and polling apart', async () => {
  const { open, clock } = await startQuoting()
  const count = async (all) => (await all).filter(Boolean).length
  const attempt = (input) =>
    open({ perEmail: undefined, ...input }).catch((error) => void expect(error.status).toBe(429))

  expect(
    await count(
      times(7, (i) => attempt({ email: i % 2 ? ' ANN@example.com' : 'ann@example.com' })),
    ),
  ).toBe(5)
  expect(
    await count(
      times(12, (i) => attempt({ email: `a${i}@example.com`, clientAddress: `2001:db8::${i}` })),
    ),
  ).toBe(10)

  const request = await open({ email: 'poller@example.com' })
  for (let poll = 0; poll < 12; poll++) {
    expect((await request.desk('status', { pollsPerMinute: 3 })).status).toBe(200)
    clock.advance(30_000)
  }
  expect(
    (await times(4, () => request.desk('status', { pollsPerMinute: 3 }))).map(
      ({ status }) => status,
    ),
  ).toContain(429)
})

describe('attachments', () => {
  const office = (folder, extra = '') =>
    `PK\x03\x04....[Content_Types].xml....${folder}/document.xml${extra}`
  const program = Buffer.from('4d5a90000300000004000000ffff0000b8000000', 'hex')

  test('25 MiB is kept whole, comes back only as a download, and survives a backup; a byte more is refused', async () => {
    const { open, platform, database } = await startQuoting()
    const request = await open()
    const bytes = Buffer.concat([Buffer.from('%PDF-'), randomBytes(25 * MIB - 5)])
    const { body } = await request.desk('attach', file('../Zoë "1".pdf', bytes))
    const url = `${platform.url}/v1/sdk/quote-requests/${request.requestId}/attachments/${body.attachmentId}`
    const response = await fetch(url, {
      headers: { authorization: `Bearer ${platform.secretKey}` },
    })

    expect(body).toMatchObject({
      name: 'Zoë "1".pdf',
      mime: 'application/pdf',
      sizeBytes: 25 * MIB,
    })
    expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true)
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename="Zo_ _1_.pdf"; filename*=UTF-8''Zo%C3%AB%20%221%22.pdf`,
    })
    expect((await fetch(url)).status).toBe(401)
    expect(
      (await request.desk('attach', file('a.pdf', Buffer.concat([bytes, Buffer.alloc(1)])))).body
        .code,
    ).toBe('attachment_too_large')

    const backup = join(tempFolder(), 'backup.db')
    await backUpDatabase({ database, file: backup })
    expect(await bySql(backup, 'select sum(length(data)) as size from attachment_chunks')).toEqual([
      { size: 25 * MIB },
    ])
  })

  test('a download that breaks midway does not look whole, and is told of only in the log', async () => {
    const lines = []
    const log = pino({ level: 'warn' }, { write: (line) => lines.push(JSON.parse(line).msg) })
    const printed = vi.spyOn(console, 'error')
    onTestFinished(() => printed.mockRestore())
    const { open, platform, database } = await startQuoting({ log })
    const { requestId, attachments } = await open({
      attachments: [file('a.txt', Buffer.alloc(2 * MIB, 'a'))],
    })
    await bySql(database, 'delete from attachment_chunks where sequence >= 16')

    const url = `${platform.url}/v1/sdk/quote-requests/${requestId}/attachments/${attachments[0].attachmentId}`
    const headers = { authorization: `Bearer ${platform.secretKey}` }
    await expect(fetch(url, { headers }).then((response) => response.text())).rejects.toThrow()
    expect([lines, printed.mock.calls]).toEqual([['an answer broke off'], []])
  })

  test('a request takes 100 MiB and 10 files, however many arrive at once', async () => {
    const { open } = await startQuoting()
    const text = Buffer.alloc(25 * MIB, 'a')
    const full = await open({ attachments: [1, 2, 3, 4].map((n) => file(`${n}.txt`, text)) })
    expect((await full.desk('attach', file('more.txt', 'a'))).body.code).toBe(
      'attachments_too_large',
    )

    const request = await open()
    const answers = await times(12, (n) => request.desk('attach', file(`${n}.txt`, 'a')))
    expect(answers.map(({ body }) => body.code).filter(Boolean)).toEqual(
      Array(2).fill('too_many_attachments'),
    )
  })

  test('a file is judged by its content as well as its name', async () => {
    const { open } = await startQuoting()
    const codeOf = async (name, content) =>
      (await (await open()).desk('attach', file(name, content))).body.code
    const wide = Buffer.from('Zoë 東京, hello there\r\n', 'utf16le')

    for (const [name, content] of [
      ['a.DOCX', office('word')],
      ['a.xlsx', office('xl')],
      ['a.png', Buffer.from('89504e470d0a1a0a00', 'hex')],
      ['bom.txt', Buffer.concat([Buffer.from([0xff, 0xfe]), wide])],
      ['bare.csv', Buffer.from(wide).swap16()],
      ['legacy.csv', Buffer.from('Zo\xeb;\x80 5\r\n\x1a', 'latin1')],
    ]) {
      expect(await codeOf(name, content), name).toBeUndefined()
    }
    for (const [name, content] of [
      ['a.exe', 'text'],
      ['a.zip', office('word')],
      ['constructor', 'text'],
      ['archive.docx', 'PK\x03\x04....notes.txt'],
      ['macros.docx', office('word', 'word/vbaProject.bin')],
      ...['pdf', 'txt', 'docx', 'jpg', 'py'].map((extension) => [`program.${extension}`, program]),
    ]) {
      expect(await codeOf(name, content), name).toBe('unsupported_attachment')
    }
  })

  test('Base64 is read however it was written, and what is not Base64 makes no request', async () => {
    const { open, api } = await startQuoting()
    const spellings = [
      (text) => text.replace(/.{7}/g, '$&\r\n'),
      (text) => text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
      (text) => `data:application/pdf;base64,${text}`,
    ]
    for (const contentB64 of ['%%%', 'QUJD=QUJD', 'QUJDR', '']) {
      await expect(open({ attachments: [{ name: 'a.txt', contentB64 }] })).rejects.toMatchObject({
        status: 400,
      })
    }
    expect((await api.ok('GET', '/quote-requests')).total).toBe(0)

    await fc.assert(
      fc.asyncProperty(fc.uint8Array(), fc.constantFrom(...spellings), async (tail, respell) => {
        const plain = file('a.pdf', Buffer.concat([Buffer.from('%PDF-'), tail]))
        const { attachments } = await open({
          attachments: [plain, { ...plain, contentB64: respell(plain.contentB64) }],
        })
        expect(attachments).toMatchObject([{ sizeBytes: tail.length + 5 }])
      }),
      { seed: 8, numRuns: 20 },
    )
  })
})

describe('erasing', () => {
  const PHRASE = 'marmalade'

  async function walk({ open, solvaPay, pay }) {
    const keyed = () => ({ idempotencyKey: randomUUID() })
    const request = await open({
      workSummary: `${PHRASE} brief`,
      attachments: [file(`${PHRASE}.txt`, PHRASE)],
      ...keyed(),
    })
    const { requestId, proof } = request
    await request.decide({ question: `${PHRASE}?`, ...keyed() })
    await solvaPay.answerQuoteQuestion({ ...proof, response: PHRASE, ...keyed() })
    await request.decide({ tier: TIER, text: PHRASE, ...keyed() })
    await solvaPay.attachToQuoteRequest({ ...proof, ...file(`${PHRASE}.md`, PHRASE), ...keyed() })
    await pay((await solvaPay.confirmQuote({ ...proof, ...keyed() })).approvalUrl)
    await solvaPay.askQuoteCustomer({ requestId, question: PHRASE, ...keyed() })
    return request
  }

  test('afterwards no table, event or log holds a phrase of the content, and the shell stays', async () => {
    const lines = []
    const note = (...entry) => lines.push(entry)
    const log = { child: () => log, debug: note, info: note, warn: note, error: note }
    const quoting = await startQuoting({ log })
    const { solvaPay, database, events, platform } = quoting
    const request = await walk(quoting)
    const review = `${PHRASE}\r\n\0\ud800 \t`
    expect((await request.desk('erase')).body.code).toBe('invalid_state')
    await solvaPay.deliverQuoteReview({ requestId: request.requestId, review, idempotencyKey: 'k' })
    expect([
      (await request.desk('review')).body.review,
      await isInAnyTable(database, PHRASE),
    ]).toEqual([review, true])

    const [first, second] = [await request.desk('erase'), await request.desk('erase')]
    expect(second.body).toEqual(first.body)
    expect((await request.desk('review')).body).toEqual({
      ...first.body,
      erasedAt: expect.any(String),
    })
    expect(await request.read()).toMatchObject({
      status: 'completed',
      tier: TIER,
      consent: { termsVersion: '2027-01' },
      messages: [],
    })
    expect(await isInAnyTable(database, PHRASE)).toBe(false)
    expect(await events('quote.erased')).toHaveLength(1)
    expect(JSON.stringify([lines, await events('')])).not.toContain(PHRASE)

    await platform.close()
    if (!onPostgres)
      expect([readFileSync(database).includes(PHRASE), existsSync(`${database}-wal`)]).toEqual([
        false,
        false,
      ])
  })

  test('it happens by itself after 90 days, and work that is still open is refunded', async () => {
    const quoting = await startQuoting()
    const request = await walk(quoting)
    await quoting.jumpTo('2027-05-01T09:59:59Z')
    expect(await isInAnyTable(quoting.database, PHRASE)).toBe(true)
    await quoting.jumpTo('2027-05-01T10:00:00Z')

    expect(await isInAnyTable(quoting.database, PHRASE)).toBe(false)
    const { status, paymentRef } = await request.read()
    expect([status, (await quoting.payment(paymentRef)).reversedAmount]).toEqual([
      'refunded',
      TIER.price,
    ])
  })
})
