import { join } from 'node:path'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import { expect, onTestFinished, test } from 'vitest'
import { compile } from '../support/compile.js'
import { startWithClient } from '../support/gateway-sdk.js'
import { freePort } from '../support/network.js'
import { fromRoot, runNode } from '../support/processes.js'
import { tokenFor } from '../support/remote.js'

/** A service with reported pricing, whose backend is to listen on `port`. */
async function startOn(port, service) {
  const endpoints = [{ id: 'run', url: `http://127.0.0.1:${port}/` }]
  return startWithClient({ service: { pricing: 'reported', endpoints, ...service } })
}

test("every call in AgentVend's guide type-checks and runs", async () => {
  const folder = await compile([fromRoot('tests/programs/agentvend-service.ts')])
  const port = await freePort()
  const gateway = await startOn(port, { signingVersion: 1 })
  const env = {
    AGENTVEND_API_URL: gateway.platform.url,
    AGENTVEND_AGENT_ID: gateway.serviceId,
    AGENTVEND_AGENT_SECRET: gateway.serviceSecret,
    SERVICE_KEY: gateway.key,
    USER_ID: gateway.customerRef,
    JWT: await tokenFor(gateway, gateway.customerRef, 'http://127.0.0.1:3000/mcp'),
    PORT: String(port),
  }
  const { code, stdout, stderr } = await runNode([join(folder, 'agentvend-service.js')], { env })

  const seen = {
    keyId: gateway.keyRef,
    estimates: [true, 200, true],
    checks: 'true,true,true,true',
    report: 'ok',
    stage: 'halfway',
    result: 'done',
  }
  expect(code, stderr).toBe(0)
  expect(JSON.parse(stdout)).toEqual([seen, seen])
  expect(await gateway.balance()).toBe(500)
})

test('a backend on workerd, with nothing of Node, verifies a call and reports its usage', async () => {
  const port = await freePort()
  const { platform, serviceId, serviceSecret, call, balance } = await startOn(port)
  const contents = `
    import { AgentVendClient, withGateway } from '@solvapay/gateway'
    const options = ${JSON.stringify({ apiUrl: platform.url, serviceId, serviceSecret })}
    const client = new AgentVendClient(options)
    export default {
      fetch: withGateway(async (request, { user }) => {
        await client.reportUsage(user.userId, client.serviceId, 1.5, { signal: request.signal })
        return new Response(await request.text())
      }, options),
    }`
  const stdin = { contents, resolveDir: fromRoot('tests') }
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false })
  const worker = new Miniflare({
    modules: [{ type: 'ESModule', path: 'backend.js', contents: outputFiles[0].text }],
    compatibilityDate: '2026-04-01',
    host: '127.0.0.1',
    port,
    cf: false,
  })
  onTestFinished(() => worker.dispose())
  await worker.ready

  expect(await call({ body: 'Zoë 東京' })).toMatchObject({ data: { result: 'Zoë 東京' } })
  expect(await balance()).toBe(850)
})

test('the example sells a call and a job, and refuses the rest', async () => {
  const { code, stdout, stderr } = await runNode([
    fromRoot('examples/gateway-service/dist/main.js'),
  ])
  const outcomes = stdout.split('\n').filter((line) => /^\S/.test(line))

  expect(code, stderr).toBe(0)
  expect(outcomes).toEqual([
    'A call: {"words":3}',
    'A job: {"wrens":[1,3],"sing":[1],"owls":[2],"hoot":[2],"nest":[3]}',
    expect.stringMatching(/^With no funds left: .* Top up at http/),
    expect.stringMatching(/^Around the gateway: 401 .*invalid_signature/),
  ])
})
