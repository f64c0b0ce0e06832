import * as wire from '@solvapay/core/wire'
import type { Handler, Context as HttpContext, MiddlewareHandler } from 'hono'
import * as z from 'zod'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { sha256 } from '../ids.js'
import { isKeyInForce } from '../keys/secret-keys.js'
import { readJson } from './body.js'
import { BodyBudget } from './body-budget.js'
import type { HttpEnv } from './env.js'
import { once, onceSealed } from './idempotency.js'
import { parseInput, type Route } from './route.js'

const headers = z.object({ 'Idempotency-Key': wire.identifier.optional() })

/** `ownKey` is the key of the process that started the platform. Any other must be in the database. */
export function requireSecretKey(context: Context, ownKey: string | null): MiddlewareHandler {
  const ownHash = ownKey && sha256(ownKey)
  return async (http, next) => {
    const hash = sha256(presentedKey(http))
    if (hash !== ownHash && !(await isKeyInForce(context.db, hash))) {
      throw new RequestError(401, 'invalid_secret_key', 'Invalid or expired secret key')
    }
    await next()
  }
}

function presentedKey({ req }: HttpContext): string {
  return bearerOf(req.header('authorization')) ?? req.header('x-api-key') ?? ''
}

export function bearerOf(authorization = ''): string | undefined {
  return /^Bearer\s+(\S+)$/i.exec(authorization)?.[1]
}

export function idempotencyKeyOf({ req }: HttpContext): string | undefined {
  const given = { 'Idempotency-Key': req.header('idempotency-key') }
  return parseInput(headers, given)['Idempotency-Key']
}

export function toHandler(platform: Context, route: Route): Handler<HttpEnv> {
  const budget = route.maxBodyBytes && new BodyBudget(route.maxBodyBytes)
  return budget ? (http) => budget.serve(http.req.raw, () => serve(http)) : serve

  async function serve(http: HttpContext<HttpEnv>): Promise<Response> {
    const params = route.params && parseInput(route.params, http.req.param())
    const query = route.query && parseInput(route.query, http.req.query())
    const body =
      route.body && parseInput(route.body, await readJson(http.req.raw, route.maxBodyBytes))
    const idempotencyKey = idempotencyKeyOf(http)

    const context = platform.serving({ id: http.var.requestId, idempotencyKey })
    const answer = await route.handle({
      context,
      log: http.var.log,
      params,
      query,
      body,
      idempotencyKey,
      write(work) {
        if (idempotencyKey === undefined) return context.transaction(work)
        const request = [route.method, route.path, params, query, body]
        return route.answersSecret
          ? onceSealed(context, { key: idempotencyKey, request, secret: presentedKey(http) }, work)
          : once(context, idempotencyKey, request, work)
      },
    })
    if (answer instanceof Response) return answer
    return http.json(answer as object, route.status ?? 200)
  }
}
