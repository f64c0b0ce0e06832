import { invalidOption } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import { invalidResult } from '../results.js'

type Issue = {
  message: string
  path?: ReadonlyArray<PropertyKey | { key: PropertyKey }> | undefined
}
type Validation = { value: unknown; issues?: undefined } | { issues: ReadonlyArray<Issue> }

/** A zod schema, 3.25 or 4, seen through the Standard Schema interface that both implement. */
export interface Schema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validation | Promise<Validation>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** The fields of an object, as `{ prompt: z.string() }` or as `z.object({ prompt: z.string() })`. */
export type ObjectSchema = Record<string, Schema> | Schema<object, object>

type Side = 'input' | 'output'
type TypeOf<S, Of extends Side> = S extends Schema
  ? NonNullable<S['~standard']['types']>[Of]
  : never
type Flatten<T> = { [Key in keyof T]: T[Key] }
type TypeOfShape<Shape, Of extends Side> = Flatten<
  {
    [Key in keyof Shape as undefined extends TypeOf<Shape[Key], Of> ? never : Key]: TypeOf<
      Shape[Key],
      Of
    >
  } & {
    [Key in keyof Shape as undefined extends TypeOf<Shape[Key], Of> ? Key : never]?: TypeOf<
      Shape[Key],
      Of
    >
  }
>

/** The arguments that a handler gets from this schema. */
export type InferArgs<S> = S extends Schema
  ? TypeOf<S, 'output'>
  : S extends Record<string, Schema>
    ? TypeOfShape<S, 'output'>
    : Record<string, unknown>

/** The data that a handler must give for this output schema. */
export type InferData<S> = S extends Schema
  ? TypeOf<S, 'input'>
  : S extends Record<string, Schema>
    ? TypeOfShape<S, 'input'>
    : unknown

function isSchema(schema: ObjectSchema): schema is Schema<object, object> {
  return '~standard' in schema
}

/** An MCP server cannot publish any other kind, and would fail each call after it was charged. */
export function assertObjectSchema(schema: ObjectSchema): void {
  if (isSchema(schema) && !('shape' in schema)) {
    throw invalidOption('An outputSchema must be a z.object(…), or an object of zod fields.')
  }
}

/**
 * The data as its output schema reads it. Fields that the schema does not name are dropped, because
 * a server would send them and the client would then reject the whole result.
 */
export async function conform(schema: ObjectSchema, data: unknown): Promise<unknown> {
  const result = isSchema(schema)
    ? await schema['~standard'].validate(data)
    : await validateShape(schema, data)
  if (!result.issues) return result.value

  const problems = result.issues.map(({ path = [], message }) => {
    const keys = path.map((step) => String(typeof step === 'object' ? step.key : step))
    return keys.length > 0 ? `${keys.join('.')}: ${message}` : message
  })
  throw invalidResult(`does not match its outputSchema: ${problems.join('; ')}`)
}

async function validateShape(shape: Record<string, Schema>, data: unknown): Promise<Validation> {
  if (!isRecord(data)) return { issues: [{ message: 'Expected an object' }] }
  const value: Record<string, unknown> = {}
  const issues: Issue[] = []
  for (const [key, field] of Object.entries(shape)) {
    const result = await field['~standard'].validate(data[key])
    if (!result.issues) value[key] = result.value
    for (const { message, path = [] } of result.issues ?? []) {
      issues.push({ message, path: [key, ...path] })
    }
  }
  return issues.length > 0 ? { issues } : { value }
}
