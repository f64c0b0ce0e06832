import type { PromptDescriptor } from '@solvapay/mcp-core'
import { ETIQUETTE } from './etiquette.js'

export function reviewPrompt(): PromptDescriptor {
  const text = `I would like a person to review some work. Ask me what it is, and then get me a quote. I am the user in these rules:\n\n${ETIQUETTE}`
  return {
    name: 'expert_review',
    title: 'Get an expert review',
    description: 'Gets a quote for a review by a person. You pay only if you approve it.',
    handler: async () => ({ messages: [{ role: 'user', content: { type: 'text', text } }] }),
  }
}
