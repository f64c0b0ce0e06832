import { BlockList, isIP } from 'node:net'
import { SetupError } from './errors.js'

const ENTRY = /^([^/]+)(?:\/(\d+))?$/

/** A set of IP addresses. An IPv4 rule also matches that address mapped into IPv6. */
export class AddressRanges {
  readonly #list = new BlockList()

  /** Each entry is an address or a CIDR range. `refusal` words the error for one that is neither. */
  constructor(entries: string[], refusal = (entry: string) => `"${entry}" is not an address.`) {
    for (const entry of entries) {
      const [, address = '', prefix] = ENTRY.exec(entry) ?? []
      try {
        if (prefix === undefined) this.#list.addAddress(address, familyOf(address))
        else this.#list.addSubnet(address, Number(prefix), familyOf(address))
      } catch (cause) {
        throw new SetupError('invalid_option', refusal(entry), cause)
      }
    }
  }

  has(address: string): boolean {
    return this.#list.check(address, familyOf(address))
  }
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4'
}
