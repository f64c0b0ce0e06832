// One file for Node, Bun, Deno and workerd. docs/remote.md has the command for each.
import { createSolvaPayMcpFetch } from '@solvapay/mcp/fetch'
import { createSolvaPay } from '@solvapay/server'
import { z } from 'zod'

const handler = createSolvaPayMcpFetch({
  solvaPay: createSolvaPay(),
  productRef: 'prd_words',
  publicBaseUrl: process.env.PUBLIC_BASE_URL ?? `http://127.0.0.1:${process.env.PORT ?? 3000}`,
  additionalTools: ({ registerPayable }) => {
    registerPayable('count_words', {
      description: 'Counts the words in a text.',
      schema: { text: z.string() },
      handler: ({ text }, ctx) => ctx.respond({ words: text.match(/\S+/g)?.length ?? 0 }),
    })
  },
})

export default {
  fetch: handler,
  // For Bun, which would listen on every address, and cut a call that is silent for ten seconds.
  hostname: '127.0.0.1',
  idleTimeout: 60,
}
