import * as z from 'zod'
import { PLACEHOLDER_EMAIL_DOMAIN } from '../constants.js'
import { anyObject, freeForm, identifier, text } from './fields.js'
import { purchase } from './purchases.js'

const EMAIL = /^[^\s@<>,;\p{Cc}]+@[^\s@<>,;.\p{Cc}]+(\.[^\s@<>,;.\p{Cc}]+)+$/u

/** Trimmed and in lower case, so that one person is one customer however they type it. */
export const email = text(320)
  .trim()
  .toLowerCase()
  // Other SDKs build a placeholder from a raw user id, which may hold any character.
  .refine(
    (value) => value.endsWith(`@${PLACEHOLDER_EMAIL_DOMAIN}`) || EMAIL.test(value),
    'Must be an email address',
  )

export const customerInput = z.object({
  email,
  name: text(256).optional(),
  telephone: text(64).optional(),
  externalRef: identifier.optional(),
  metadata: freeForm.optional(),
})

export const customerQuery = z
  .object({
    reference: identifier.optional(),
    externalRef: identifier.optional(),
    email: email.optional(),
  })
  .refine(
    (query) => Object.keys(query).length === 1,
    'Give exactly one of reference, externalRef and email',
  )

export const customer = z.object({
  reference: z.string(),
  name: z.string(),
  email: z.string(),
  telephone: z.string().optional(),
  externalRef: z.string().optional(),
  metadata: anyObject.optional(),
  purchases: z.array(purchase).optional(),
})

export type CustomerInput = z.infer<typeof customerInput>
export type Customer = z.infer<typeof customer>
