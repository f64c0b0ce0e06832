import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CatalogError, readCatalog } from '@solvapay/platform'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { tempFolder } from '../support/database.js'

const CLEAN = `merchant:
  name: Café Vidéo
  currency: EUR
products:
  prd_video:
    name: Video tools
    plans:
      pln_free: { name: Free, type: recurring, price: 0, billingCycle: monthly, limit: 5, default: true }
      pln_metered: { name: Metered, type: usage-based, unitPrice: 0.05 EUR }
      pln_pro: { name: Pro, type: recurring, price: 29 EUR, billingCycle: monthly, limit: 1000, tier: pro }
`
const common = { hidden: false, status: 'active', default: false }
const monthly = { ...common, type: 'recurring', billingCycle: 'monthly' }
const UNDERSTOOD = {
  merchant: { name: 'Café Vidéo', currency: 'EUR' },
  products: {
    prd_video: {
      name: 'Video tools',
      plans: {
        pln_free: { ...monthly, name: 'Free', price: 0, limit: 5, default: true },
        pln_metered: {
          ...common,
          name: 'Metered',
          type: 'usage-based',
          price: 0,
          creditsPerUnit: 500,
        },
        pln_pro: { ...monthly, name: 'Pro', price: 2900, limit: 1000, tier: 'pro' },
      },
    },
  },
}

function read(content, folder = tempFolder()) {
  const path = join(folder, 'solvapay.yaml')
  writeFileSync(path, content)
  return readCatalog(path)
}

async function problemsIn(content) {
  const error = await read(content).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(CatalogError)
  return error.problems
}

function typed(from, to) {
  expect(CLEAN).toContain(from)
  return CLEAN.replace(from, () => to)
}

const utf16 = (text) => Buffer.from(text, 'utf16le')
const withPrice = (currency, field) =>
  `merchant: { name: M, currency: ${currency} }\nproducts:\n  p: { name: P, plans: { a: { name: A, ${field} } } }`

describe('the same catalog', () => {
  test.each([
    ['clean', CLEAN],
    ['with a BOM', `\uFEFF${CLEAN}`],
    ['in UTF-16 LE', utf16(`\uFEFF${CLEAN}`)],
    ['in UTF-16 BE', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['in UTF-16 with no BOM', utf16(CLEAN)],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    [
      'indented with non-breaking spaces',
      CLEAN.replace(/^ +/gm, (indent) => '\u00A0'.repeat(indent.length)),
    ],
    [
      'as JSON with tabs',
      JSON.stringify(UNDERSTOOD, null, '\t').replace('"price": 2900', '"price": "€29"'),
    ],
  ])('is read %s', async (_name, content) => {
    expect(await read(content)).toEqual(UNDERSTOOD)
  })

  test.each([
    ['currency: EUR', 'currency: eur'],
    ['currency: EUR', 'currency:\u00A0ＥＵＲ'],
    ['billingCycle: monthly', 'billingCycle: Monthly'],
    ['usage-based', 'Usage Based'],
    ['default: true', 'default: Yes'],
    ['limit: 1000', 'limit: 1,000'],
    ['limit: 1000', 'limit: "1000"'],
    ['price: 0,', 'price: €0.00,'],
    ['0.05 EUR', '0,05 EUR'],
    ['unitPrice: 0.05 EUR', 'creditsPerUnit: 500'],
    ...['29,00 EUR', '"29,00 EUR"', '€29', '29 €', '29,00€', 'EUR 29.00', '29eur', '29\u00A0€'].map(
      (price) => ['29 EUR', price],
    ),
  ])('is read with %s typed as %s', async (from, to) => {
    expect(await read(typed(from, to))).toEqual(UNDERSTOOD)
  })
})

test.each([
  ['USD', 'price: $19.99', { price: 1999 }],
  ['USD', 'price: US$1,234.50', { price: 123_450 }],
  ['EUR', 'price: 1.234,50 EUR', { price: 123_450 }],
  ['CHF', "price: 1'234.50 CHF", { price: 123_450 }],
  ['INR', 'price: ₹1,23,456', { price: 12_345_600 }],
  ['JPY', 'price: ¥80', { price: 80 }],
  ['JPY', 'price: ￥1,000,000', { price: 1_000_000 }],
  ['JPY', 'price: 1,000 JPY', { price: 1000 }],
  ['KWD', 'price: 0.250 KWD', { price: 250 }],
  ['USD', 'type: usage-based, unitPrice: $0.0001', { creditsPerUnit: 1 }],
  ['USD', 'type: usage-based, unitPrice: $0.005', { creditsPerUnit: 50 }],
  ['USD', 'price: 0, description: 1.10, tier: 007', { description: '1.10', tier: '007' }],
])('in %s, %s is %j', async (currency, field, plan) => {
  expect((await read(withPrice(currency, field))).products.p.plans.a).toMatchObject(plan)
})

test('anchors and merge keys are followed', async () => {
  const merged = typed('pln_pro: {', 'pln_pro: &pro {').concat(
    '      pln_max: { <<: *pro, price: €99 }\n',
  )
  expect((await read(merged)).products.prd_video.plans.pln_max).toMatchObject({
    limit: 1000,
    price: 9900,
  })
})

test.each([
  ['29 EUR', '29', 10, 'A bare 29 is ambiguous'],
  ['29 EUR', '1,234 EUR', 10, 'Write 1234 EUR, or use at most 2 decimals'],
  ['0.05 EUR', '1,234 EUR', 9, 'Write either 1234 EUR or 1.2340 EUR'],
  ['29 EUR', '€1.234', 10, 'ambiguous'],
  ['29 EUR', '29.9950 EUR', 10, 'finer than a minor unit (€0.01)'],
  ['0.05 EUR', '0.00005 EUR', 9, 'finer than a credit (€0.0001)'],
  ['29 EUR', '$29', 10, 'not in EUR'],
  ['29 EUR', '29 USD', 10, 'not in EUR'],
  ['29 EUR', '-29 EUR', 10, 'negative'],
  ['29 EUR', '29k EUR', 10, 'not an amount'],
  ['29 EUR', '2 9 EUR', 10, 'not an amount'],
  ['29 EUR', '', 10, 'no value'],
  ['limit: 1000', 'limit: 1.000', 10, 'whole number'],
  ['price: 29 EUR, ', '', 10, 'Write "price: 0" for a free plan'],
  ['limit: 1000', 'limt: 1000', 10, 'Did you mean "limit"?'],
  ['limit: 1000', 'limit: 1000, limit: 5', 10, 'given twice'],
  ['limit: 1000', 'setupFee: €5', 10, 'does not support setupFee'],
  ['tier: pro', 'default: true', 10, 'pln_free is already'],
  ['name: Pro', 'name: Pro, really', 10, 'Put quotes around'],
  ['billingCycle: monthly', 'billingCycle: montly', 8, 'one of weekly, monthly'],
  [', unitPrice: 0.05 EUR', '', 9, 'needs a price for each unit'],
  ['    name: Video tools\n', '', 5, 'required'],
  ['currency: EUR', 'currency: EURO', 3, 'not a currency code'],
  ['merchant:', '```yaml\nmerchant:', 1, 'Markdown code fence'],
  ['merchant:', '// Prices\nmerchant:', 1, 'starts with #'],
  ['name: Café', 'name:Café', 2, 'a space after the colon'],
  ['products:', 'prodcuts:', 4, 'Did you mean "products"?'],
  ['    plans:', '\tplans:', 7, 'ab'],
])('%s typed as %j is refused at line %d', async (from, to, line, message) => {
  expect(await problemsIn(typed(from, to))).toEqual([
    expect.objectContaining({ line, message: expect.stringContaining(message) }),
  ])
})

test('every mistake is reported at once', async () => {
  const problems = await problemsIn(typed('29 EUR', '29').replace('limit: 5', 'limit: five'))
  expect(problems).toMatchObject([
    { line: 8, path: 'products.prd_video.plans.pln_free.limit' },
    { line: 10, path: 'products.prd_video.plans.pln_pro.price' },
  ])
})

test('a legacy code page is refused rather than guessed', async () => {
  expect(await problemsIn(Buffer.from(CLEAN, 'latin1'))).toMatchObject([
    { line: 2, message: expect.stringContaining('Save the file as UTF-8') },
  ])
})

describe('for any', () => {
  const settings = { seed: 4020, numRuns: 300 }

  test('amount, as any of these locales writes it, the price is that amount', async () => {
    const folder = tempFolder()
    const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'nl-NL', 'sv-SE')
    const currency = fc.constantFrom(['EUR', 100], ['USD', 100], ['JPY', 1])
    const property = fc.asyncProperty(
      fc.nat(99_999_999),
      locale,
      currency,
      async (amount, locale, [code, scale]) => {
        const format = {
          style: 'currency',
          currency: code,
          currencyDisplay: amount % 2 ? 'code' : 'narrowSymbol',
        }
        const written = (amount / scale).toLocaleString(locale, format)
        const catalog = await read(withPrice(code, `price: ${written}`), folder)
        expect(catalog.products.p.plans.a.price).toBe(amount)
      },
    )
    await fc.assert(property, settings)
  })

  test('damage to the file, the answer is a catalog or mistakes with lines', async () => {
    const folder = tempFolder()
    const junk = fc.string({
      unit: fc.constantFrom(...'{}[]:,&*!|>#"\'-?\n\t 0a€\0'),
      maxLength: 4,
    })
    const property = fc.asyncProperty(
      fc.nat(CLEAN.length),
      fc.nat(12),
      junk,
      async (at, cut, inserted) => {
        const outcome = await read(
          CLEAN.slice(0, at) + inserted + CLEAN.slice(at + cut),
          folder,
        ).catch((e) => e)
        if (outcome.merchant?.currency === 'EUR') return
        expect(outcome).toBeInstanceOf(CatalogError)
        expect(outcome.problems.length).toBeGreaterThan(0)
        expect(outcome.problems.every(({ line }) => line >= 1)).toBe(true)
      },
    )
    await fc.assert(property, { ...settings, numRuns: 1000 })
  })
})
