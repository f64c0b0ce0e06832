import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'

/**
 * Schemas for fields of the hosted API that this platform does not act on, given the values of each
 * that ask for nothing. Any other is refused by name: to accept it would be to bill otherwise than agreed.
 */
export function unsupportedFields(
  harmlessValues: Record<string, unknown[]>,
): Record<string, z.ZodType> {
  const schemas = Object.entries(harmlessValues).map(([field, harmless]) => {
    const isHarmless = (value: unknown) =>
      harmless.some((allowed) => isDeepStrictEqual(allowed, value))
    const schema = z
      .unknown()
      .refine(isHarmless, `This platform does not support ${field}. Leave it out.`)
    return [field, schema.optional().describe('Not supported.')]
  })
  return Object.fromEntries(schemas)
}
