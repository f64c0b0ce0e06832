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

/** The schema of `CustomerInput`. */
export const customerInput = z.object({
  email,
  name: text(256).optional(),
  telephone: text(64).optional(),
  externalRef: identifier.optional(),
  metadata: freeForm.optional(),
})

/** The one thing by which a customer is looked up. */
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

/** The schema of `Customer`. */
export const customer = z.object({
  reference: z.string(),
  name: z.string(),
  email: z.string(),
  telephone: z.string().optional(),
  externalRef: z.string().optional(),
  metadata: anyObject.optional(),
  purchases: z.array(purchase).optional(),
})

/** The schema of `CustomerSessionInput`. */
export const customerSessionInput = z.object({
  customerRef: identifier,
  productRef: identifier.optional(),
})

/** The schema of `CustomerSession`. */
export const customerSession = z.object({ sessionId: z.string(), customerUrl: z.string() })

/** The schema of `UserInfo`. */
export const userInfo = z.object({
  /** A sentence. */
  status: z.string(),
  verifyUrl: z.string().nullish(),
  user: customer.pick({ reference: true, name: true, email: true, externalRef: true }).nullish(),
  purchase: z
    .object({
      reference: z.string(),
      status: z.string(),
      productName: z.string(),
      planType: z.string(),
      startDate: z.string().nullish(),
      endDate: z.string().nullish(),
      usage: z
        .object({
          total: z.number(),
          used: z.number(),
          remaining: z.number(),
          percentUsed: z.number().nullish(),
        })
        .nullish(),
      plan: z
        .object({
          reference: z.string(),
          price: z.number(),
          currency: z.string(),
          type: z.string(),
          billingCycle: z.string().nullish(),
          features: z.array(z.string()).nullish(),
        })
        .nullish(),
    })
    .nullish(),
})

/** Whose account page to link to. */
export type CustomerSessionInput = z.infer<typeof customerSessionInput>
/** A link to a customer's account page. */
export type CustomerSession = z.infer<typeof customerSession>
/** A customer, their plan for one product, and how much of it is used. */
export type UserInfo = z.infer<typeof userInfo>
/** A new customer's details. */
export type CustomerInput = z.infer<typeof customerInput>
/** Somebody who pays. */
export type Customer = z.infer<typeof customer>
