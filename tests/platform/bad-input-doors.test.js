import { createHash } from 'node:crypto'
import * as wire from '@solvapay/core/wire'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { sign, startGateway } from '../support/gateway.js'
import { serve } from '../support/network.js'
import { CALLBACK, consent, oauthOf, RESOURCE } from '../support/oauth.js'
import { DOWNLOAD_ROUTE, openApiOf, routesOf } from '../support/route-walk.js'
import { PRODUCT } from '../support/sandbox.js'
import {
  BAD_BODIES,
  fillPath,
  spoilFields,
  spoilHeaders,
  spoilJson,
  spoilPath,
} from '../support/sweep/bad-input.js'
import { sweepEndless } from '../support/sweep/endless.js'
import { answerTo, sweepDatabases } from '../support/sweep/sweep.js'

const AUTH = '/v1/customer/auth'
const INVOKE = '/api/service/{serviceId}/endpoint/{endpointId}/invoke'

/** Routes that change something and have no valid request here. */
const SWEPT_ELSEWHERE = [
  /^POST \/(console|customer|pricing)\//,
  /^POST \/v1\/customer\/auth\/authorize/,
  // The gateway's other prefixes and methods share their handlers with those below.
  /^\w+ \/(core|gateway|usage)\/api\/v1\//,
  /^(PUT|PATCH) \/api\/service\//,
  // It takes no body.
  /^POST \/v1\/customer\/auth\/userinfo/,
]

const bearer = (token) => ({ authorization: `Bearer ${token}` })
const jsonSchema = (schema) => z.toJSONSchema(schema, { io: 'input' })

async function licenseRequests({ api, customerRef }) {
  const { key: projectKey } = await api.ok('POST', `/products/${PRODUCT}/project-keys`)
  const { key } = await api.ok('POST', '/license-keys', { customerRef, productRef: PRODUCT })
  const upstream = await serve((request, response) => {
    request.resume()
    response.setHeader('content-type', 'application/json')
    response.end('{"jsonrpc":"2.0","id":1,"result":{"content":[]}}')
  })
  onTestFinished(upstream.close)
  await api.ok('PUT', `/products/${PRODUCT}/licensing`, { upstream: { url: upstream.url } })

  const headers = () => ({ 'x-vend-api-key': projectKey })
  const instance = { key, instance_name: 'desk', instance_id: 'one' }
  const use = { license_key: key, tool_name: 'search' }
  const hold = (json) => ['/api/v1/holds', { headers, schema: wire.licenseHoldInput, json }]
  const params = z.object({ name: z.any(), arguments: z.any(), _meta: z.any() }).partial()
  const toolCall = {
    headers: () => bearer(key),
    schema: z.object({ jsonrpc: z.any(), id: z.any(), method: z.any(), params }),
    json: { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'search' } },
  }
  return [
    ['/api/v1/keys/validate', { headers, schema: wire.validationInput, json: { key } }],
    ['/api/v1/keys/activate', { headers, schema: wire.activationRequest, json: instance }],
    ['/api/v1/keys/deactivate', { headers, schema: wire.deactivationRequest, json: instance }],
    ['/api/v1/usage', { headers, schema: wire.licenseUsageInput, json: use }],
    hold({ ...use, op: 'hold', id: 'one' }),
    hold({ license_key: key, op: 'extend', id: 'one' }),
    hold({ license_key: key, op: 'capture', id: 'one' }),
    ['/proxy/{productRef}/mcp', toolCall],
  ]
}

async function gatewayRequests(gateway, job) {
  const { api, key, serviceId, serviceSecret, customerRef } = gateway
  const token = await api.ok('POST', '/v1/sandbox/tokens', { customerRef, resource: RESOURCE })
  const timestamp = new URL(job.envelope.callback_url).searchParams.get('timestamp')
  const signed = (schema, json) => ({
    headers: (body = '') => ({
      'x-agentvend-timestamp': timestamp,
      'x-agentvend-signature': sign(serviceSecret, body, timestamp),
    }),
    schema,
    json,
  })
  const check = { serviceKey: key, serviceId, serviceSecret }
  const user = { userId: customerRef, serviceId }
  const call = { headers: () => bearer(key), schema: z.object({ any: z.any() }), isOpaque: true }
  return [
    ['/api/v1/service-keys/validate', { schema: wire.serviceKeyCheck, json: check }],
    [
      '/api/v1/service-keys/estimate-usage',
      { schema: wire.keyEstimateInput, json: { ...check, estimatedUnits: 1 } },
    ],
    [
      '/api/v1/billing/usage/estimate',
      {
        headers: () => bearer(token.access_token ?? token.accessToken),
        schema: wire.userEstimateInput,
        json: { ...user, estimatedUnits: 1 },
      },
    ],
    [INVOKE, { ...call, json: { any: 1 } }],
    [`${INVOKE}/async`, { ...call, json: { any: 1 } }],
    [
      '/api/usage/progress/{requestId}',
      signed(wire.jobProgress, { stage: 'a', percentageComplete: 1 }),
    ],
    ['/api/usage/complete/{requestId}', signed(wire.jobCompletion, { status: 'done' })],
    ['/api/usage/report', signed(wire.usageReport, { ...user, unitsUsed: 1 })],
  ]
}

async function oauthRequests(sandbox) {
  const oauth = oauthOf(sandbox)
  const client_id = await oauth.newClient()
  const { refresh_token } = await oauth.tokens(client_id)
  const code_verifier = 'v'.repeat(43)
  const code_challenge = createHash('sha256').update(code_verifier).digest('base64url')
  const { url } = oauth.request(client_id, { code_challenge })
  const { code } = (await consent(sandbox, url, 'bob@example.com')).answer
  const client = { client_id, client_secret: '', resource: RESOURCE, scope: '' }
  const exchange = { grant_type: 'authorization_code', code, code_verifier, redirect_uri: CALLBACK }
  const metadata = z.object({
    redirect_uris: z.array(z.string()),
    ...{ client_name: z.any(), client_uri: z.any(), scope: z.any() },
    ...{ grant_types: z.any(), response_types: z.any(), token_endpoint_auth_method: z.any() },
  })
  return [
    [
      `${AUTH}/register`,
      {
        query: { product_ref: PRODUCT },
        schema: metadata.partial(),
        json: { redirect_uris: [CALLBACK] },
      },
    ],
    [`${AUTH}/token`, { form: { ...client, ...exchange } }],
    [`${AUTH}/token`, { form: { ...client, grant_type: 'refresh_token', refresh_token } }],
    [`${AUTH}/revoke`, { form: { ...client, token: refresh_token } }],
  ]
}

/** Sends a valid POST, and then each way to spoil it. */
async function sweepPost(sweep, { origin, params }, template, valid) {
  const { headers = () => ({}), query = {}, schema, json, form, isOpaque } = valid
  const route = `POST ${template}`
  const validBody = form ? String(new URLSearchParams(form)) : JSON.stringify(json)
  const validPath = fillPath(template, params)
  const validSearch = new URLSearchParams(query)
  const validUrl = `${origin}${validPath}?${validSearch}`
  const initOf = (body) => ({ method: 'POST', headers: headers(body), body })

  async function attempt({ label, cause, path = validPath, search = validSearch, body, ...rest }) {
    await sweep.forgetRateLimits()
    const init = initOf(body ?? validBody)
    init.headers = rest.headers ?? init.headers
    await sweep.request(`${route} ${label}`, `${origin}${path}?${search}`, init, cause)
  }

  await sweep.forgetRateLimits()
  const { status, text } = await answerTo(validUrl, initOf(validBody))
  expect(status, `${route}: ${text}`).toBeLessThan(300)
  await sweepEndless(sweep, route, validUrl, initOf())
  for (const spoilt of spoilPath(template, params)) await attempt(spoilt)
  for (const spoilt of spoilHeaders(headers(validBody))) await attempt(spoilt)
  for (const spoilt of spoilFields(query)) await attempt({ ...spoilt, search: spoilt.encoded })
  for (const spoilt of spoilFields(form ?? {})) await attempt({ ...spoilt, body: spoilt.encoded })
  for (const spoilt of schema ? spoilJson(jsonSchema(schema), json) : []) {
    await attempt({ ...spoilt, body: spoilt.json })
  }
  for (const [label, body] of Object.entries(BAD_BODIES)) {
    // The gateway hands a call's body on without looking at it.
    await attempt({ label, body, cause: isOpaque ? undefined : /JSON|object|client/i })
  }
}

test('the routes of licenses, the proxy, the gateway and OAuth stand up to bad input', () =>
  sweepDatabases(async (sweep) => {
    const gateway = await sweep.start(startGateway, { credits: 1_000_000_000 })
    const { platform, serviceId, key } = gateway
    const job = await gateway.startJob()
    const params = { serviceId, endpointId: 'run', requestId: job.requestId, productRef: PRODUCT }
    const requests = [
      ...(await licenseRequests(gateway)),
      ...(await oauthRequests(gateway)),
      ...(await gatewayRequests(gateway, job)),
    ]
    for (const [template, valid] of requests) {
      await sweepPost(sweep, { origin: platform.url, params }, template, valid)
    }

    const documented = routesOf(await openApiOf(platform)).filter(
      (route) => route !== DOWNLOAD_ROUTE,
    )
    const swept = new Set([...documented, ...requests.map(([template]) => `POST ${template}`)])
    const rest = sweep.routes.filter((route) => !swept.has(route))
    const isElsewhere = (route) => SWEPT_ELSEWHERE.some((pattern) => pattern.test(route))
    const withBodies = rest.filter((route) => /^(POST|PUT|PATCH) /.test(route))
    expect(
      withBodies.filter((route) => !isElsewhere(route)),
      'no valid request',
    ).toEqual([])

    for (const route of rest.filter((route) => /^(GET|DELETE) \/(api|proxy|v1)\//.test(route))) {
      const [method, template] = route.split(' ')
      const headers = bearer(template.startsWith('/v1/') ? platform.secretKey : key)
      for (const { label, path } of spoilPath(template, params)) {
        await sweep.request(`${route} ${label}`, platform.url + path, { method, headers })
      }
      for (const { label, ...spoilt } of spoilHeaders(headers)) {
        const url = platform.url + fillPath(template, params)
        await sweep.request(`${route} ${label}`, url, { method, ...spoilt })
      }
    }
  }))
