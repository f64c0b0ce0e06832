import type { QuoteRequest } from '@solvapay/core'
import type { PromptDescriptor, ToolDescriptor } from '@solvapay/mcp-core'
import { once } from './calls.js'
import { ConciergeWorker } from './concierge/worker.js'
import { reviewPrompt } from './guide/prompt.js'
import { type SkillOptions, writeSkill } from './guide/skill.js'
import { type QuoteDeskOptions, settingsOf } from './options.js'
import { describeTool } from './tools/tool.js'
import { TOOLS } from './tools/tools.js'

/** The tools that sell quoted work, and the merchant's side of it. */
export interface QuoteDesk {
  /** The eight tools, for `registerTools`. */
  tools: ToolDescriptor[]
  /** Teaches an agent how to use them, for `registerPrompt`. */
  prompt: PromptDescriptor
  /** The same lesson as a skill file, with the tiers and their prices. */
  skill(options: SkillOptions): Promise<string>
  /** Puts a reviewer's question to the customer of a paid request. */
  askCustomer(requestId: string, question: string): Promise<QuoteRequest>
  /** Completes a paid request. The customer gets `review` exactly as it is. */
  deliver(requestId: string, review: string): Promise<QuoteRequest>
  /** Stops the concierge, and hands its unfinished work back for another desk to take. */
  close(): Promise<void>
}

/**
 * A desk for work that is quoted, approved by a person, and delivered later. It keeps nothing
 * itself, so any number of processes may run one. Make it once: its concierge starts at once.
 */
export function createQuoteDesk(options: QuoteDeskOptions): QuoteDesk {
  const settings = settingsOf(options)
  const { solvaPay } = settings
  const worker = new ConciergeWorker(settings)
  const context = { ...settings, wakeConcierge: () => worker.wake() }

  return {
    tools: TOOLS.map((tool) => describeTool(tool, context)),
    prompt: reviewPrompt(),
    skill: (skillOptions) => writeSkill(settings, skillOptions),
    askCustomer: (requestId, question) => once(solvaPay.askQuoteCustomer, { requestId, question }),
    deliver: (requestId, review) => once(solvaPay.deliverQuoteReview, { requestId, review }),
    close: () => worker.close(),
  }
}
