import type { QuoteTier } from '@solvapay/quotes'

/** Prices are in cents. */
export const tiers: QuoteTier[] = [
  {
    id: 'quick',
    name: 'Quick',
    price: 5_000,
    scope: 'A short answer to one question about one piece of work.',
  },
  {
    id: 'standard',
    name: 'Standard',
    price: 15_000,
    scope: 'A written critique of a whole deliverable, with what to mend first.',
  },
  {
    id: 'pro',
    name: 'Pro',
    price: 40_000,
    scope:
      'A study of the work and its background, which compares your choices and orders the next steps.',
  },
  {
    id: 'deep',
    name: 'Deep',
    price: 150_000,
    scope:
      'A partner examines the work from every side, and writes a report that a board can read.',
  },
]
