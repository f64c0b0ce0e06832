import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import type { Route } from './route.js'

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description:
    'A repeat with the same key and request happens once. With another request, it is a 409.',
  schema: { type: 'string', maxLength: 256 },
}

/** The OpenAPI document, made from the same schemas that check the requests. */
export function openApiDocument(routes: Route[], url: string): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, '{$1}')
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation(route) }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Billing platform API', version: '1' },
    servers: [{ url }],
    security: [{ secretKey: [] }],
    components: {
      securitySchemes: { secretKey: { type: 'http', scheme: 'bearer' } },
      schemas: { Error: jsonSchema(wire.errorBody) },
    },
    paths,
  }
}

function operation(route: Route): object {
  const asJson = (schema: object) => ({ content: { 'application/json': { schema } } })
  const answer =
    route.response === 'file'
      ? { content: { 'application/octet-stream': {} } }
      : asJson(jsonSchema(route.response))
  return {
    summary: route.summary,
    parameters: [
      ...parameters(route.params, 'path'),
      ...parameters(route.query, 'query'),
      ...(route.method === 'GET' ? [] : [IDEMPOTENCY_KEY]),
    ],
    requestBody: route.body && asJson(jsonSchema(route.body)),
    responses: {
      [route.status ?? 200]: { description: 'Success', ...answer },
      default: { description: 'An error', ...asJson({ $ref: '#/components/schemas/Error' }) },
    },
  }
}

function parameters(schema: z.ZodType | undefined, place: 'path' | 'query'): object[] {
  const { properties = {}, required = [] } = schema ? jsonSchema(schema) : {}
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }))
}

/** The input side for answers too, since it leaves room for fields to be added. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  const { $schema: _dialect, ...definition } = z.toJSONSchema(schema, { io: 'input' })
  return definition
}
