import { checkAuthorizationServer } from './authorization-server.js'
import { checkChallenge } from './challenge.js'
import { type Finding, fault, ok } from './findings.js'
import { checkResource } from './resource.js'
import { Visitor } from './visitor.js'

/** Follows a client's way from a server's URL to where sign-in begins, for as far as it leads. */
export async function examine(server: URL, timeoutMs: number): Promise<Finding[]> {
  const visitor = new Visitor(server, timeoutMs)
  if (visitor.objectionTo(server.href)) {
    const message = 'The server is on plain http, where anyone on the network can read its tokens.'
    return [fault('https', message, 'Put it behind https, and set publicBaseUrl to that address.')]
  }
  const challenge = await checkChallenge(visitor)
  if (!challenge.answered) return challenge.findings

  const isHttps = server.protocol === 'https:'
  const transport = isHttps ? 'Its certificate is accepted.' : 'Plain http is safe on loopback.'
  const { findings, issuer } = await checkResource(visitor, challenge.metadataUrl)
  return [
    ok('https', transport),
    ...challenge.findings,
    ...findings,
    ...(issuer === undefined ? [] : await checkAuthorizationServer(visitor, issuer)),
  ]
}
