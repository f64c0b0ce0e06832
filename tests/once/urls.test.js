import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { canonicalUrl } from '@solvapay/core'
import { readCatalog } from '@solvapay/platform'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tempFolder } from '../support/database.js'
import { oauthOf, visit } from '../support/oauth.js'
import { startSandbox } from '../support/sandbox.js'

const SEED = { seed: 7 }

test("a server's address has one spelling, which is its own canonical form", () => {
  const typed = fc.record({
    host: fc.domain(),
    path: fc.array(fc.stringMatching(/^[\w-]{1,8}$/), { maxLength: 3 }),
    port: fc.constantFrom('', ':443'),
    end: fc.constantFrom('', '/', '//', ' '),
  })
  fc.assert(
    fc.property(typed, ({ host, path, port, end }) => {
      const plain = [`https://${host}`, ...path].join('/')
      expect(canonicalUrl([`HTTPS://${host.toUpperCase()}${port}`, ...path].join('/') + end)).toBe(
        plain,
      )
      expect(canonicalUrl(plain)).toBe(plain)
      for (const extra of ['?a', '#a']) expect(canonicalUrl(plain + extra)).toBeUndefined()
    }),
    SEED,
  )
})

test('whatever callback is asked for, a redirect goes only to the registered host and path', async () => {
  const oauth = oauthOf(await startSandbox())
  const client = await oauth.newClient({
    redirect_uris: ['http://localhost/cb', 'https://app.example.com/cb'],
  })
  const pieces = fc.constantFrom(
    '',
    '',
    '',
    ':1',
    ':65536',
    '@',
    '.',
    '/',
    '\\',
    '#',
    '?',
    '/..',
    '%2e',
    '\t',
    'evil.example.com',
  )
  const asked = fc.tuple(
    fc.constantFrom('http://localhost', 'https://app.example.com'),
    pieces,
    pieces,
    fc.constant('/cb'),
    pieces,
  )
  const reached = new Set()

  for (const parts of fc.sample(asked, { ...SEED, numRuns: 600 })) {
    const { status, location, html } = await visit(
      oauth.request(client, { redirect_uri: parts.join(''), response_type: 'x' }).url,
    )
    const destination = location ?? /href="(http[^"]+)/.exec(html)?.[1]
    if (!destination) expect(status).toBe(400)
    else reached.add(destination.replace(/:\d+/, '').split('?')[0])
  }
  expect([...reached].sort()).toEqual(['http://localhost/cb', 'https://app.example.com/cb'])
})

async function resourcesIn(typed) {
  const path = join(tempFolder(), 'solvapay.yaml')
  writeFileSync(
    path,
    `merchant: { name: A, currency: USD }\nproducts:\n  prd_a:\n    name: A\n    resources: ${typed}\n`,
  )
  return (await readCatalog(path)).products.prd_a.resources
}

test.each([
  '[https://a.example.com/mcp, "https://b.example.com"]',
  '\n      - HTTPS://A.example.com:443/mcp/\n      - https://b.example.com/ # beta',
  'https://a.example.com/mcp, https://b.example.com',
  'https://a.example.com/mcp,https://b.example.com',
])("a product's resources may be typed as %j", async (typed) => {
  expect(await resourcesIn(typed)).toEqual(['https://a.example.com/mcp', 'https://b.example.com'])
})

test.each([
  'a.example.com/mcp',
  'http://a.example.com/mcp',
  'https://a.example.com/mcp?key=1',
  '[{ url: x }]',
])('the resource %s is refused with its line', async (typed) => {
  await expect(resourcesIn(typed)).rejects.toMatchObject({ problems: [{ line: 5 }] })
})
