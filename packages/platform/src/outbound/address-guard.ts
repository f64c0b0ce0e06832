import { lookup } from 'node:dns/promises'
import { isIP } from 'node:net'
import { AddressRanges } from '../address-ranges.js'
import { RequestError } from '../errors.js'

/** A host name's IP addresses. */
export type ResolveHost = (hostname: string) => Promise<string[]>

const LOOPBACK = ['127.0.0.0/8', '::1/128']

/** Everything that is not the public internet. */
const NOT_PUBLIC = new AddressRanges([
  ...LOOPBACK,
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '169.254.0.0/16', '172.16.0.0/12'],
  ...['192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'],
  // Unspecified, the ranges that tunnel to IPv4, unique-local, link- and site-local, and multicast.
  ...['::/96', '64:ff9b::/32', '2001::/32', '2002::/16', 'fc00::/7', 'fe80::/9', 'ff00::/8'],
])

interface AddressGuardOptions {
  sandbox: boolean
  /** Host names, addresses and CIDR ranges that may be reached although they are not public. */
  allowed: string[]
  resolveHost: ResolveHost | undefined
}

/** Keeps a URL that came through the API from reaching into the operator's own network. */
export class AddressGuard {
  readonly #sandbox: boolean
  readonly #hosts: Set<string>
  readonly #ranges: AddressRanges
  readonly #resolveHost: ResolveHost

  constructor({ sandbox, allowed, resolveHost = resolveByDns }: AddressGuardOptions) {
    const isHostName = (entry: string) => /^[\w.-]+$/.test(entry) && !isIP(entry)
    const ranges = [...allowed.filter((entry) => !isHostName(entry)), ...(sandbox ? LOOPBACK : [])]
    this.#sandbox = sandbox
    this.#hosts = new Set(allowed.filter(isHostName).map((host) => host.toLowerCase()))
    this.#ranges = new AddressRanges(
      ranges,
      (entry) => `The allowed host "${entry}" is not a host name, an address or a CIDR range.`,
    )
    this.#resolveHost = resolveHost
  }

  /** The guard for URLs that anybody can give. The operator's list is for the merchant's own. */
  forStrangers(): AddressGuard {
    return new AddressGuard({ sandbox: this.#sandbox, allowed: [], resolveHost: this.#resolveHost })
  }

  /** The addresses to connect to. Use these and resolve nothing again: a name can change its answer. */
  async check(url: URL): Promise<string[]> {
    const host = url.hostname.replace(/^\[|\]$/g, '')
    const addresses = isIP(host) ? [host] : await this.#resolveHost(host).catch(() => [])
    if (addresses.length === 0) {
      throw new RequestError(400, 'host_not_found', `The host ${host} could not be found.`)
    }
    const isListed = (address: string) => this.#hosts.has(host) || this.#ranges.has(address)
    const unlisted = addresses.filter((address) => !isListed(address))

    if (unlisted.some((address) => NOT_PUBLIC.has(address))) {
      const message = `${host} is not a public address. The operator can list it in SOLVAPAY_ALLOWED_HOSTS.`
      throw new RequestError(400, 'address_not_allowed', message)
    }
    if (unlisted.length > 0 && url.protocol !== 'https:') {
      throw new RequestError(
        400,
        'https_required',
        `${host} is on the internet, so its URL must be https.`,
      )
    }
    return addresses
  }
}

async function resolveByDns(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address)
}
