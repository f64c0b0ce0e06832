import { describe, expect, test } from 'vitest'
import { pathOf } from '../../scripts/programs.mjs'
import { withFixtures } from '../support/conformance.js'
import { tempFolder } from '../support/database.js'
import { fromRoot, startProgram } from '../support/processes.js'
import { MOUNTS, serveAt, tokenFor } from '../support/remote.js'
import { PRODUCT, startSandbox } from '../support/sandbox.js'

const installed = (path) => fromRoot(`tests/node_modules/${path}`)

/** The suite for the 2026-07-28 revision needs Node 22. */
const node22 = () => pathOf('node')

async function expectToPass(node, suite, args) {
  const program = [installed(`${suite}/dist/index.js`), ...args]
  const { code, stdout, stderr } = await startProgram(node, program, { cwd: tempFolder() }).finished
  expect(stdout + stderr).toMatch(/Passed: ([1-9]\d*)\/\1, 0 failed/)
  expect(code).toBe(0)
}

/** The suite sends no token, so one is put on each request before the bridge sees it. */
async function startServer(mount) {
  const sandbox = await startSandbox()
  const base = await serveAt(async (publicBaseUrl) => {
    const authorization = `Bearer ${await tokenFor(sandbox, await sandbox.customer(), `${publicBaseUrl}/mcp`)}`
    const listener = MOUNTS[mount]({
      solvaPay: sandbox.solvaPay,
      productRef: PRODUCT,
      publicBaseUrl,
      additionalTools: mount.endsWith('v2') ? withFixtures : undefined,
    })
    return (request, response) => {
      request.headers.authorization = authorization
      request.rawHeaders.push('authorization', authorization)
      listener(request, response)
    }
  })
  return `${base}/mcp`
}

describe.each(['Express', 'fetch v2'])('a server on %s passes', (mount) => {
  test.each(['server-initialize', 'ping', 'tools-list', 'dns-rebinding-protection'])(
    '%s',
    async (scenario) => {
      const url = await startServer(mount)
      await expectToPass(process.execPath, 'conformance', [
        'server',
        '--url',
        url,
        '--scenario',
        scenario,
      ])
    },
  )
})

test.each(['tools-list', 'server-stateless', 'http-header-validation'])(
  'a version 2 server passes %s for 2026-07-28',
  async (scenario) => {
    const args = ['server', '--url', await startServer('fetch v2'), '--spec-version', '2026-07-28']
    await expectToPass(node22(), 'conformance-modern', [...args, '--scenario', scenario])
  },
)

test('the platform passes authorization-server-metadata-endpoint', async () => {
  const { platform } = await startSandbox()
  const scenario = ['--scenario', 'authorization-server-metadata-endpoint']
  await expectToPass(node22(), 'conformance-modern', [
    'authorization',
    '--url',
    platform.url,
    ...scenario,
  ])
})
