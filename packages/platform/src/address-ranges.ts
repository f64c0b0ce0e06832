import { BlockList, isIP } from 'node:net'
import { SetupError } from './errors.js'

/** A set of IP addresses. An IPv4 rule also matches that address mapped into IPv6. */
export class AddressRanges {
  readonly #list = new BlockList()

  /** Each entry is an address or a CIDR range. `refusal` words the error for one that is neither. */
  constructor(entries: string[], refusal?: (entry: string) => { code: string; message: string }) {
    for (const entry of entries) {
      const [address = '', prefix] = entry.split('/')
      try {
        if (prefix === undefined) this.#list.addAddress(address, familyOf(address))
        else this.#list.addSubnet(address, Number.parseInt(prefix, 10), familyOf(address))
      } catch (cause) {
        if (!refusal) throw cause
        const { code, message } = refusal(entry)
        throw new SetupError(code, message, cause)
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
