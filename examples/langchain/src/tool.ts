import { tool } from '@langchain/core/tools'
import type { SolvaPay } from '@solvapay/server'
import { monetizeTool } from '@solvapay/server/langchain'
import { z } from 'zod'

const SONGS = new Map([
  ['wren', 'A loud, fast trill from somewhere low.'],
  ['chiffchaff', 'Its own name, over and over.'],
])

const birdSong = tool(({ bird }) => SONGS.get(bird.toLowerCase()) ?? 'Not in the guide.', {
  name: 'bird_song',
  description: 'Describes the song of a bird.',
  schema: z.object({ bird: z.string() }),
})

/** The same tool, paid for by the user that the run's config names. The model has no say in that. */
export function paidBirdSong(solvaPay: SolvaPay) {
  return monetizeTool(birdSong, {
    solvaPay,
    product: 'prd_birds',
    getCustomerRef: (config) => config.configurable?.userId,
  })
}
