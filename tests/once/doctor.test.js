import { expect, test } from 'vitest'
import { examine } from '../../packages/cli/dist/doctor/examine.js'
import { bySql } from '../support/database.js'
import { freePort } from '../support/network.js'
import { CLI, runNode } from '../support/processes.js'
import { serveAt, startRemote } from '../support/remote.js'
import { startSandbox } from '../support/sandbox.js'

const RESOURCE = '/.well-known/oauth-protected-resource'
const METADATA = '/.well-known/oauth-authorization-server/auth'

const doctor = (...args) => runNode([CLI, 'doctor', ...args])

/** The same server, under a name that the doctor does not know to be this machine. */
const asIfRemote = (url) => url.replace('127.0.0.1', '[::ffff:127.0.0.1]')

async function troubles(url) {
  const findings = (await examine(new URL(url), 60_000)).filter(({ status }) => status !== 'ok')
  for (const { mend } of findings) expect(mend).toMatch(/^[A-Z].+\.$/)
  return findings.map(({ status, check, message }) => `${status} ${check}: ${message}`)
}

/** A server and its issuer that are right in every way, until `spoil` changes their answers. */
async function startFake(spoil) {
  const base = await serveAt((base) => {
    const challenge = { 'www-authenticate': `Bearer resource_metadata="${base}${RESOURCE}"` }
    const resource = { resource: `${base}/mcp`, authorization_servers: [`${base}/auth`] }
    const metadata = {
      issuer: `${base}/auth`,
      authorization_endpoint: `${base}/authorize`,
      token_endpoint: `${base}/token`,
      registration_endpoint: `${base}/register`,
      jwks_uri: `${base}/keys`,
      response_types_supported: ['code'],
      code_challenge_methods_supported: ['S256'],
    }
    const answers = {
      '/mcp': { status: 401, headers: challenge },
      [RESOURCE]: { body: resource },
      [METADATA]: { body: metadata },
      '/keys': { body: { keys: [{ kty: 'EC' }] } },
    }
    const changes = spoil(base)
    Object.assign(resource, changes.resource)
    Object.assign(metadata, changes.metadata)
    Object.assign(answers, changes.answers)
    return (request, response) => {
      const { status = 200, headers, body = '' } = answers[request.url] ?? { status: 404 }
      response
        .writeHead(status, headers)
        .end(typeof body === 'string' ? body : JSON.stringify(body))
    }
  })
  return `${base}/mcp`
}

const answering = (path, answer) => () => ({ answers: { [path]: answer } })
const withMetadata = (metadata) => () => ({ metadata })
const challenging = (value) =>
  answering('/mcp', { status: 401, headers: { 'www-authenticate': value } })

test.each([{}, { mount: 'Express v2', mcpPath: '/tools' }])(
  'a good server (%j) has no fault, and nothing is registered or called',
  async (options) => {
    const sandbox = await startSandbox()
    const { base, work } = await startRemote(sandbox, options)
    const { code, stdout } = await doctor(base + (options.mcpPath ?? '/mcp'), '--json')
    const { ok, findings } = JSON.parse(stdout)

    expect([code, ok, findings.length]).toEqual([0, true, 10])
    expect(findings.filter(({ status }) => status !== 'ok')).toEqual([])
    expect(await bySql(sandbox.database, 'select * from oauth_clients')).toEqual([])
    expect(work).not.toHaveBeenCalled()
  },
)

test('real servers that are set up wrongly are told what to mend', async () => {
  const sandbox = await startSandbox()
  const moved = await startRemote(sandbox, {
    publicBaseUrl: `http://127.0.0.1:${await freePort()}`,
  })
  const { code, stdout } = await doctor(moved.url)
  expect([code, stdout]).toEqual([1, expect.stringMatching(/fault +discovery.*\n.*publicBaseUrl/)])

  const open = await startRemote(sandbox, { requireAuth: false })
  expect(await troubles(open.url)).toEqual([expect.stringMatching(/^warning challenge/)])

  const orphan = await startRemote(sandbox)
  await sandbox.platform.close()
  expect((await doctor(orphan.url)).stdout).toContain('Check that the platform is up')
})

test.each([
  [/^$/, () => ({})],
  [/^fault challenge: .*answers 200/, answering('/mcp', {})],
  [/^fault challenge: .*answers 404/, answering('/mcp', undefined)],
  [
    /^fault challenge: .*redirects to "\/mcp\/"/,
    answering('/mcp', { status: 308, headers: { location: '/mcp/' } }),
  ],
  [/^fault challenge: .*no WWW-Authenticate/, challenging('Basic')],
  [/^warning challenge: .*no resource_metadata/, challenging('Bearer realm="mcp"')],
  [/^fault discovery: .*is not a URL/, challenging('Bearer resource_metadata="/here"')],
  [/^fault discovery: .*answers 404/, answering(RESOURCE, undefined)],
  [/^fault discovery: .*not a JSON object/, answering(RESOURCE, { body: '<html>' })],
  [/^fault discovery: .*larger than 1 MiB/, answering(RESOURCE, { body: ' '.repeat(2 ** 21) })],
  [/^fault resource: .*\/other"/, (base) => ({ resource: { resource: `${base}/other` } })],
  [/^fault resource: .*is "\\u001b\[2J"/, () => ({ resource: { resource: '\x1b[2J' } })],
  [/^warning resource/, (base) => ({ resource: { resource: base } })],
  [/^fault issuer: .*must list/, () => ({ resource: { authorization_servers: [] } })],
  [/^fault issuer: .*has ".*\/auth\/"/, (base) => ({ metadata: { issuer: `${base}/auth/` } })],
  [
    /^fault issuer: .*not https/,
    (base) => ({ resource: { authorization_servers: [asIfRemote(base)] } }),
  ],
  [/^fault authorization-server: .*answers 404/, answering(METADATA, undefined)],
  [/^fault endpoints: .*no token_endpoint/, withMetadata({ token_endpoint: undefined })],
  [/^fault endpoints: .*not https/, (base) => ({ metadata: { token_endpoint: asIfRemote(base) } })],
  [/^fault endpoints: .*"code"/, withMetadata({ response_types_supported: ['token'] })],
  [/^fault pkce: .*"plain"/, withMetadata({ code_challenge_methods_supported: ['plain'] })],
  [/^fault registration/, withMetadata({ registration_endpoint: undefined })],
  [
    /^warning registration/,
    withMetadata({ registration_endpoint: undefined, client_id_metadata_document_supported: true }),
  ],
  [/^warning keys/, withMetadata({ jwks_uri: undefined })],
  [/^fault keys: .*answers 401/, answering('/keys', { status: 401 })],
  [/^fault keys: .*no key/, answering('/keys', { body: { keys: [null] } })],
  [/^fault keys: .*private key/, answering('/keys', { body: { keys: [{ kty: 'EC', d: 'x' }] } })],
])('one thing wrong gives one finding: %s', async (expected, spoil) => {
  const [first = '', ...others] = await troubles(await startFake(spoil))
  expect([first, others]).toEqual([expect.stringMatching(expected), []])
})

test('a server that is down, silent or on plain http is a fault, and so is a bad URL', async () => {
  const silent = await serveAt(() => () => {})
  for (const [args, cause] of [
    [[`http://127.0.0.1:${await freePort()}/mcp`], 'ECONNREFUSED'],
    [[silent, '--timeout', '0.1'], 'gave no answer in 0.1 s'],
    [[asIfRemote(silent)], 'Put it behind https'],
    [['mcp'], 'Give the whole URL'],
    [[silent.replace('//', '//me:hunter2@')], 'without a user name or password'],
    [[silent, '--timeout', 'soon'], 'Give a number of seconds'],
  ]) {
    const { code, stdout, stderr } = await doctor(...args)
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining(cause)])
    expect(stdout + stderr).not.toContain('hunter2')
  }
})
