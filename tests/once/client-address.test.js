import { isIP } from 'node:net'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { AddressRanges } from '../../packages/platform/dist/address-ranges.js'
import { forwardedAddress, networkOf } from '../../packages/platform/dist/http/client-address.js'

const RUNS = { seed: 7239, numRuns: 2000 }
const trusted = new AddressRanges(['10.0.0.0/8', 'fd00::/8'])
const read = (peer, header) => forwardedAddress(peer, header, trusted)

const anyAddress = fc.oneof(fc.ipV4(), fc.ipV6())
const client = anyAddress.filter((address) => isIP(address) && !trusted.has(address))
const proxy = fc.nat(255).chain((n) => fc.constantFrom(`10.0.0.${n}`, `fd00::${n}`))
const junk = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[\d.:[\]%, a-f]*$/))
const forged = fc.array(fc.oneof(junk, anyAddress, proxy)).map((hops) => hops.join(','))

/** One of the ways in which proxies write an address. */
const written = (address) =>
  isIP(address) === 4
    ? fc.constantFrom(address, `${address}:443`, `::ffff:${address}`, `[::FFFF:${address}]:443`)
    : fc.constantFrom(address, address.toUpperCase(), `[${address}]`, `[${address}%eth0]:443`)

test('behind declared proxies the client is found, whatever it wrote itself', () => {
  const caller = client.chain((address) => fc.tuple(fc.constant(address), written(address)))
  const proxies = fc.array(proxy.chain(written), { maxLength: 4 })
  fc.assert(
    fc.property(forged, caller, proxies, proxy, (start, [address, hop], between, peer) => {
      expect(read(peer, [start, hop, ...between].join(' , '))).toBe(read(address))
    }),
    RUNS,
  )
})

test('the header of anyone else is not believed', () => {
  fc.assert(
    fc.property(client, forged, (peer, header) => {
      expect(read(peer, header)).toBe(read(peer))
    }),
    RUNS,
  )
})

test('any header gives an address, in one spelling, that has a network', () => {
  fc.assert(
    fc.property(proxy, forged, (peer, header) => {
      const address = read(peer, header)
      expect([isIP(address) > 0, read(address)]).toEqual([true, address])
      expect(networkOf(address)).toMatch(/^[\d.:]+$/)
    }),
    RUNS,
  )
})

test.each([
  ['::ffff:10.0.0.1', '192.0.2.7', '192.0.2.7'],
  ['10.0.0.1', '::ffff:c000:207', '192.0.2.7'],
  ['10.0.0.1', '[2001:DB8:0:0::1]:80', '2001:db8::1'],
  ['10.0.0.1', '192.0.2.7, unknown', '10.0.0.1'],
  [undefined, '192.0.2.7', '0.0.0.0'],
])('from %s, %j means %s', (peer, header, address) => {
  expect(read(peer, header)).toBe(address)
})
