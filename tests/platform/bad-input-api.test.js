import { once } from 'node:events'
import { request } from 'node:http'
import { pino } from 'pino'
import { expect, test } from 'vitest'
import { eventually, startBilling } from '../support/billing.js'
import { openApiOf, walkRoutes } from '../support/route-walk.js'
import { startSandbox } from '../support/sandbox.js'
import {
  BAD_BODIES,
  fillPath,
  spoilFields,
  spoilJson,
  spoilPath,
} from '../support/sweep/bad-input.js'
import { sweepEndless } from '../support/sweep/endless.js'
import { AT_LENGTH, sweepDatabases } from '../support/sweep/sweep.js'

const newKey = () => ({ 'idempotency-key': crypto.randomUUID() })

function schemasIn({ parameters }, place) {
  const found = parameters.filter((parameter) => parameter.in === place)
  return Object.fromEntries(found.map(({ name, schema }) => [name, schema]))
}

/** Each way to spoil a valid request, as what differs from it. */
function* spoil(operation, { template, params, query, body }) {
  const path = fillPath(template, params)
  for (const spoilt of spoilPath(template, params, schemasIn(operation, 'path'))) {
    yield { ...spoilt, target: spoilt.path + query }
  }
  const querySchemas = schemasIn(operation, 'query')
  const given = [...new URLSearchParams(query)].filter(([name]) => name in querySchemas)
  for (const spoilt of spoilFields(Object.fromEntries(given), querySchemas)) {
    yield { ...spoilt, target: `${path}?${spoilt.encoded}` }
  }
  if (!operation.requestBody) return
  yield* spoilJson(operation.requestBody.content['application/json'].schema, body)
  for (const [label, json] of Object.entries(BAD_BODIES))
    yield { label, json, cause: /JSON|object/ }
}

test('every route of the secret key stands up to bad input from its schema', AT_LENGTH, () =>
  sweepDatabases(async (sweep) => {
    const billing = await sweep.start(startBilling)
    const { api, platform } = billing
    const { paths } = await openApiOf(platform)
    const headers = { authorization: `Bearer ${platform.secretKey}` }
    // Or an auto-recharge would change the books while some later input is being refused.
    const finishDueWork = () => billing.jumpTo('2027-01-31T10:01:00Z')
    // What a schema allows may succeed, so it waits until the walk no longer needs things as they are.
    const postponed = []
    async function sendPostponed() {
      for (const attempt of postponed.splice(0)) await attempt()
    }

    async function send(valid) {
      const { route, method, template, params, query, body } = valid
      const operation = paths[template][method.toLowerCase()]
      const validTarget = fillPath(template, params) + query
      for (const spoilt of spoil(operation, valid)) {
        const { label, cause, target = validTarget, json = JSON.stringify(body) } = spoilt
        const init = { method, headers: { ...headers, ...newKey() }, body: json }
        async function attempt() {
          const status = await sweep.request(
            `${route} ${label}`,
            platform.url + target,
            init,
            cause,
          )
          if (status < 400 && method !== 'GET') await finishDueWork()
        }
        if (cause) await attempt()
        else postponed.push(attempt)
      }
      if (operation.requestBody) {
        await sweepEndless(sweep, route, platform.url + validTarget, { method, headers })
      }
      const answer = await api.ok(method, validTarget, body, newKey())
      await finishDueWork()
      return answer
    }

    expect(await walkRoutes(billing, { send, beforeRemovals: sendPostponed })).toEqual([])
    await sendPostponed()
  }),
)

test('a caller who hangs up in the middle of a body is not counted as a failure', async () => {
  const lines = []
  const log = pino({}, { write: (line) => lines.push(JSON.parse(line)) })
  const { platform } = await startSandbox({ log })
  const headers = { 'content-length': 100, expect: '100-continue' }
  const upload = request(`${platform.url}/api/v1/usage`, { method: 'POST', headers })
  await once(
    upload.on('error', () => {}),
    'continue',
  )
  upload.write('{', () => upload.destroy())

  const logged = () => lines.find(({ path }) => path === '/api/v1/usage')
  await eventually(() => expect(logged()).toBeDefined())
  expect(logged().status).toBe(400)
})
