import * as z from 'zod'
import { route } from '../http/route.js'
import { currentKey, rotateKeys } from './signing-keys.js'

export const signingKeyRoutes = [
  route({
    method: 'POST',
    path: '/v1/signing_keys/rotate',
    summary: 'Sign access tokens with a new key from now on',
    body: z.object({ revoke: z.boolean().default(false) }),
    response: z.object({ kid: z.string() }),
    handle: ({ body, write }) =>
      write(async (tx) => {
        await rotateKeys(tx, body)
        return { kid: (await currentKey(tx)).kid ?? '' }
      }),
  }),
]
