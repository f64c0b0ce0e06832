export type { Attachment, QuoteRequest, QuoteStatus, QuoteTier } from '@solvapay/core'
export { ruleBasedConcierge } from './concierge/rule-based.js'
export type {
  Clarification,
  Concierge,
  ConciergeAnswer,
  ConciergeRequest,
} from './concierge/types.js'
export { createQuoteDesk, type QuoteDesk } from './desk.js'
export type { SkillOptions } from './guide/skill.js'
export type { QuoteDeskOptions } from './options.js'
