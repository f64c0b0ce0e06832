import { Validator } from '@cfworker/json-schema'

/**
 * What a client would hold against this data. Clients check a result against the JSON Schema, which
 * can be stricter than the zod schema that it was made from: a pattern loses its flags, for one.
 */
export function clientObjections(jsonSchema: object, data: unknown): string[] {
  const { errors } = new Validator(jsonSchema, '7').validate(data)
  // The last error is the innermost. Those before it only say that a part did not match.
  return errors.slice(-1).map(({ instanceLocation, error }) => `${instanceLocation}: ${error}`)
}
