import { type Finding, fault, ok, quote, warning } from './findings.js'
import type { Document, Visitor } from './visitor.js'

const MEND_PUBLIC_URL =
  "Set the platform's SOLVAPAY_PUBLIC_URL to the https origin at which clients reach it."

/** Checks the document of RFC 8414, and what a client needs from it. */
export async function checkAuthorizationServer(
  visitor: Visitor,
  issuer: string,
): Promise<Finding[]> {
  const objection = visitor.objectionTo(issuer)
  if (objection) {
    return [fault('issuer', `The issuer ${quote(issuer)} ${objection}.`, MEND_PUBLIC_URL)]
  }
  const found = await visitor.readFirst(metadataAddresses(new URL(issuer)))
  if ('problem' in found) {
    const message = `The issuer has no metadata: ${found.problem}.`
    const mend = `${MEND_PUBLIC_URL} Have any proxy pass /.well-known/ on to it.`
    return [fault('authorization-server', message, mend)]
  }
  const metadata = found.document
  return [
    ok('authorization-server', `Its metadata is at ${quote(found.address)}.`),
    checkIssuer(issuer, metadata),
    ...checkEndpoints(visitor, metadata),
    checkPkce(metadata),
    checkRegistration(visitor, metadata),
    await checkKeys(visitor, metadata),
  ]
}

/** In the order in which clients try them. */
function metadataAddresses({ origin, pathname }: URL): string[] {
  const path = pathname.replace(/\/$/, '')
  return [
    `${origin}/.well-known/oauth-authorization-server${path}`,
    `${origin}/.well-known/openid-configuration${path}`,
    `${origin}${path}/.well-known/openid-configuration`,
  ]
}

function checkIssuer(named: string, { issuer }: Document): Finding {
  if (issuer === named) return ok('issuer', `Both documents name the issuer ${quote(named)}.`)
  return fault(
    'issuer',
    `The server names the issuer ${quote(named)}, whose own metadata has ${quote(issuer)}.`,
    "Make them the same, byte for byte, a final slash included: in the bridge's issuer option, " +
      "or the platform's SOLVAPAY_PUBLIC_URL.",
  )
}

function checkEndpoints(visitor: Visitor, metadata: Document): Finding[] {
  const faults = ['authorization_endpoint', 'token_endpoint'].flatMap((field) => {
    const problem = addressProblem(visitor, metadata, field)
    return problem ? [fault('endpoints', problem, MEND_PUBLIC_URL)] : []
  })
  if (!lists(metadata.response_types_supported, 'code')) {
    const message = 'response_types_supported does not list "code".'
    faults.push(fault('endpoints', message, 'Turn on the authorization code flow at the issuer.'))
  }
  return faults.length > 0 ? faults : [ok('endpoints', 'It offers the authorization code flow.')]
}

function checkPkce({ code_challenge_methods_supported: methods }: Document): Finding {
  if (lists(methods, 'S256')) return ok('pkce', 'It offers PKCE with S256.')
  return fault(
    'pkce',
    `code_challenge_methods_supported is ${quote(methods)}. Clients stop unless it lists "S256".`,
    'Turn on PKCE with S256 at the issuer, and have its metadata say so.',
  )
}

function checkRegistration(visitor: Visitor, metadata: Document): Finding {
  if (metadata.registration_endpoint !== undefined) {
    const problem = addressProblem(visitor, metadata, 'registration_endpoint')
    if (problem) return fault('registration', problem, MEND_PUBLIC_URL)
    return ok('registration', 'It offers dynamic registration.')
  }
  const mend = 'Turn on dynamic client registration at the issuer.'
  if (metadata.client_id_metadata_document_supported === true) {
    return warning('registration', 'Only clients with a metadata document can sign in.', mend)
  }
  return fault('registration', 'There is no registration_endpoint, so no client gets an id.', mend)
}

async function checkKeys(visitor: Visitor, { jwks_uri: address }: Document): Promise<Finding> {
  if (typeof address !== 'string') {
    const message = 'There is no jwks_uri, so tokens cannot be verified from this metadata.'
    return warning('keys', message, 'Unless the service is hosted, set jwksUrl or verifyToken.')
  }
  const answer = await visitor.read(address)
  if ('problem' in answer) {
    const mend = 'Serve the keys at that address, with no sign-in, or correct jwks_uri.'
    return fault('keys', `The key set ${quote(address)} ${answer.problem}.`, mend)
  }
  const listed: unknown[] = Array.isArray(answer.document.keys) ? answer.document.keys : []
  const keys = listed.map((key): Document => Object(key)).filter((key) => 'kty' in key)
  if (keys.length === 0) {
    const message = `The key set ${quote(address)} holds no key.`
    return fault('keys', message, 'Give the issuer a signing key, and publish its public half.')
  }
  if (keys.some((key) => 'd' in key || 'k' in key)) {
    const message = `The key set ${quote(address)} gives away a private key.`
    return fault('keys', message, 'Replace that key now, and publish only public halves.')
  }
  return ok('keys', `Its keys are at ${quote(address)}.`)
}

function addressProblem(visitor: Visitor, metadata: Document, field: string): string | undefined {
  const address = metadata[field]
  if (address === undefined) return `There is no ${field}.`
  const objection = visitor.objectionTo(address)
  return objection && `The ${field} ${quote(address)} ${objection}.`
}

function lists(list: unknown, value: string): boolean {
  return Array.isArray(list) && list.includes(value)
}
