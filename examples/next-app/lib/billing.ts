import { createSolvaPay, type SolvaPay } from '@solvapay/server'

export const PRODUCT = 'prd_words'

let shared: SolvaPay | undefined

/** Made on first use, so that `next build` needs no key. */
export function billing(): SolvaPay {
  shared ??= createSolvaPay()
  return shared
}
