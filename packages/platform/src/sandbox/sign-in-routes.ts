import { canonicalUrl } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { getCustomer } from '../customers/store.js'
import { invalidField } from '../http/errors.js'
import { route } from '../http/route.js'
import { readMailbox } from '../mail/outbox.js'
import { signAccessToken } from '../oauth/access-tokens.js'
import { SCOPES } from '../oauth/parameters.js'

const DAY_SECONDS = 24 * 60 * 60

export const sandboxSignInRoutes = [
  route({
    method: 'POST',
    path: '/v1/sandbox/tokens',
    summary: 'Give an access token for a customer, as if they had signed in',
    body: z.object({
      customerRef: wire.identifier,
      resource: wire.webUrl,
      expiresIn: z
        .int()
        .min(-365 * DAY_SECONDS)
        .max(365 * DAY_SECONDS)
        .optional(),
    }),
    response: z.object({ access_token: z.string() }),
    handle: ({ body: { customerRef, resource, expiresIn }, write }) =>
      write(async (tx) => {
        const aud = canonicalUrl(resource)
        if (!aud) throw invalidField('resource', 'Must have no credentials, query or fragment.')
        await getCustomer(tx.db, customerRef)
        const claims = { sub: customerRef, aud, client_id: 'sandbox', scope: SCOPES.join(' ') }
        return { access_token: await signAccessToken(tx, claims, expiresIn) }
      }),
  }),

  route({
    method: 'GET',
    path: '/v1/sandbox/mail',
    summary: 'Read the mail that a live platform would have sent, oldest first',
    // A plus sign that was not escaped arrives as a space.
    query: z.object({
      to: z
        .string()
        .transform((typed) => typed.trim().replaceAll(' ', '+'))
        .pipe(wire.email)
        .optional(),
    }),
    response: z.object({
      messages: z.array(z.object({ to: z.string(), subject: z.string(), text: z.string() })),
    }),
    handle: async ({ context, query }) => ({ messages: await readMailbox(context.db, query.to) }),
  }),
]
