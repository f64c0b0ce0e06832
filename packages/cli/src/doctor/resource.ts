import { canonicalUrl } from '@solvapay/core'
import { type Finding, fault, ok, quote, warning } from './findings.js'
import type { Failure, Visitor } from './visitor.js'

const WELL_KNOWN = '/.well-known/oauth-protected-resource'
const MEND_ADDRESS = 'Set publicBaseUrl and mcpPath so that together they are the URL clients use.'
const MEND_ROUTING = 'Have any proxy, and the app, pass /.well-known/ to the OAuth bridge.'

interface Resource {
  findings: Finding[]
  /** The authorization server that clients will choose. */
  issuer?: string
}

/** Checks the document of RFC 9728, which says what the server is called and who issues its tokens. */
export async function checkResource(
  visitor: Visitor,
  named: string | undefined,
): Promise<Resource> {
  const { origin, pathname } = visitor.server
  const usual = [origin + WELL_KNOWN + pathname.replace(/\/$/, ''), origin + WELL_KNOWN]
  const found = await visitor.readFirst(named === undefined ? usual : [named])
  if ('problem' in found) {
    const message = `There is no resource metadata: ${found.problem}.`
    return { findings: [fault('discovery', message, mendDiscovery(found, origin, named))] }
  }

  const findings = [ok('discovery', `The resource metadata is at ${quote(found.address)}.`)]
  if (!usual.includes(found.address) && 'problem' in (await visitor.readFirst(usual))) {
    const message = `It is not at ${quote(usual[0])}, where some clients look first.`
    findings.push(warning('discovery', message, MEND_ROUTING))
  }
  findings.push(checkName(found.document.resource, visitor.server))

  const servers = found.document.authorization_servers
  const issuer: unknown = Array.isArray(servers) ? servers[0] : undefined
  if (typeof issuer === 'string') return { findings, issuer }
  const message = `authorization_servers is ${quote(servers)}, and must list an issuer.`
  const mend = "Give the bridge the platform's apiBaseUrl, or your identity provider's issuer."
  return { findings: [...findings, fault('issuer', message, mend)] }
}

function mendDiscovery({ status }: Failure, origin: string, named: string | undefined): string {
  if (named !== undefined && !named.startsWith(`${origin}/`)) return MEND_ADDRESS
  // The bridge answers so when it cannot learn the issuer.
  if (status === 503) return 'Check that the platform is up, at apiBaseUrl.'
  return MEND_ROUTING
}

function checkName(resource: unknown, server: URL): Finding {
  const expected = canonicalUrl(server.origin + server.pathname)
  const actual = typeof resource === 'string' ? canonicalUrl(resource) : undefined
  if (actual === expected) return ok('resource', `The resource is ${quote(resource)}.`)

  const message = `The resource is ${quote(resource)}, but the server is at ${quote(expected)}.`
  // The official clients accept a resource that the server lies under. Strict ones do not.
  const isAbove = actual !== undefined && expected?.startsWith(`${actual}/`)
  return (isAbove ? warning : fault)('resource', message, MEND_ADDRESS)
}
