import type { QuoteProof } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import type { Settings } from '../options.js'
import { notFound } from './failures.js'

/** There is no login. These two together show whose a request is. */
export const proofArgs = z.object({
  request_id: z.string().describe('The id that request_review gave'),
  email: z.string().describe('The email that the request was made with'),
})

export function proofOf(args: z.infer<typeof proofArgs>, { productRef }: Settings): QuoteProof {
  const proof = { productRef, requestId: args.request_id, email: args.email }
  if (!wire.quoteProof.safeParse(proof).success) throw notFound()
  return proof
}
