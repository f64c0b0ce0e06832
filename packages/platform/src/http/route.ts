import type { Logger } from 'pino'
import type * as z from 'zod'
import type { Context } from '../context.js'
import { type Problem, ValidationError } from './errors.js'

export interface RouteRequest<Params = unknown, Query = unknown, Body = unknown> {
  context: Context
  log: Logger
  params: Params
  query: Query
  body: Body
  idempotencyKey: string | undefined
  /**
   * Runs `work` in one transaction. If the request has an `Idempotency-Key` that was seen before,
   * it returns the first result instead, which must therefore be JSON.
   */
  write<Result>(work: (tx: Context) => Promise<Result>): Promise<Result>
}

/** A route behind the secret key. Its input is checked before `handle` sees it. */
export interface Route<Params = unknown, Query = unknown, Body = unknown, Answer = unknown> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  path: string
  summary: string
  params?: z.ZodType<Params>
  query?: z.ZodType<Query>
  body?: z.ZodType<Body>
  /** The default is 1 MiB. */
  maxBodyBytes?: number
  status?: 201
  /** Its answer holds a key or a secret link, so the copy that is kept for a repeat is encrypted. */
  answersSecret?: true
  /** With `file`, `handle` gives a whole `Response`. */
  response: z.ZodType<Answer> | 'file'
  handle(request: RouteRequest<Params, Query, Body>): Promise<NoInfer<Answer>>
}

/** Ties a handler's types to its schemas. */
export function route<Params, Query, Body, Answer>(
  definition: Route<Params, Query, Body, Answer>,
): Route {
  return definition
}

export function parseInput<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input)
  if (!result.success) throw new ValidationError(result.error.issues.flatMap(problemsOf))
  return result.data
}

/** Zod says only "Invalid input" when no form of a union fits. The nearest form names the field. */
function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  if (issue.code !== 'invalid_union') return [issue]
  const [nearest] = [...issue.errors].sort((a, b) => distanceOf(a) - distanceOf(b))
  if (!nearest) return [issue]
  return nearest
    .flatMap(problemsOf)
    .map((problem) => ({ ...problem, path: [...issue.path, ...problem.path] }))
}

/** How many of the input's fields a form finds fault with. */
function distanceOf(issues: z.core.$ZodIssue[]): number {
  const fieldsOf = (issue: z.core.$ZodIssue) =>
    issue.code === 'unrecognized_keys' ? issue.keys : [issue.path[0]]
  return new Set(issues.flatMap(fieldsOf)).size
}
