import { type Finding, fault, ok, warning } from './findings.js'
import { describeAnswer, type Visitor } from './visitor.js'

const RESOURCE_METADATA = /[\s,]resource_metadata\s*=\s*(?:"([^"]*)"|([^\s,]+))/i

interface Challenge {
  findings: Finding[]
  /** False if there is no server here to ask anything more. */
  answered: boolean
  /** Where the challenge says that the resource metadata is. */
  metadataUrl?: string
}

/** Checks that a caller with no token is told how to sign in, as RFC 9728 has it. */
export async function checkChallenge(visitor: Visitor): Promise<Challenge> {
  const answer = await visitor.ping()
  if ('problem' in answer) {
    const mend = "Check that it is running, and the URL's host, port and certificate."
    return {
      findings: [fault('challenge', `The server ${answer.problem}.`, mend)],
      answered: false,
    }
  }
  if (answer.status === 401) return readChallenge(answer.headers)

  // A server that lets strangers in may still challenge a bad token.
  const withBadToken = await visitor.ping('not-a-token')
  if ('headers' in withBadToken && withBadToken.status === 401) {
    const challenge = readChallenge(withBadToken.headers)
    const isOpen = warning(
      'challenge',
      'A request with no token is let in, so most clients will never offer to sign in.',
      'Remove requireAuth: false, unless that is meant.',
    )
    return { ...challenge, findings: [isOpen, ...challenge.findings] }
  }
  const message = `With no token, the server ${describeAnswer(answer)}, where 401 is due.`
  return { findings: [fault('challenge', message, mendFor(answer.status))], answered: true }
}

function readChallenge(headers: Headers): Challenge {
  const header = headers.get('www-authenticate') ?? ''
  if (!/(^|,)\s*Bearer\b/i.test(header)) {
    const message = 'The 401 has no WWW-Authenticate: Bearer header.'
    const mend = 'Let the OAuth bridge answer, and have any proxy pass that header on unchanged.'
    return { findings: [fault('challenge', message, mend)], answered: true }
  }
  const [, quoted, bare] = RESOURCE_METADATA.exec(header) ?? []
  const metadataUrl = quoted ?? bare
  if (metadataUrl === undefined) {
    const message = 'The challenge has no resource_metadata, so clients must guess where it is.'
    const mend = 'Answer with the OAuth bridge, or with authChallenge in a guard of your own.'
    return { findings: [warning('challenge', message, mend)], answered: true }
  }
  const found = ok('challenge', 'The server answers 401, and names its resource metadata.')
  return { findings: [found], answered: true, metadataUrl }
}

function mendFor(status: number): string {
  if (status >= 500) return "Read the server's log, and that of any proxy in front of it."
  if (status === 404 || status === 405)
    return 'Give the whole MCP URL. Its path is /mcp by default.'
  if (status === 403) return 'Have any firewall or proxy let the request reach the OAuth bridge.'
  if (status >= 300 && status < 400) return 'Give clients the final URL, or remove the redirect.'
  return 'Mount the OAuth bridge before the MCP handler, with mcpPath set to this path.'
}
