export const TOOLS = 'prd_tools'
export const LICENSED = 'prd_licensed'
export const CLUB = 'prd_club'
export const REVIEWS = 'prd_reviews'

export const CREDITS_PER_UNIT = 7
/** The calls that `pln_quota` allows in a week. */
export const WEEKLY_QUOTA = 5
/** In minor units, as are the next two. */
export const WEEKLY_PRICE = 100
export const TIER = { id: 'full', name: 'Full', price: 40_000, scope: 'A long look' }
export const INVOICE_LIMIT = 2 * TIER.price

const metered = { name: 'Metered', type: 'usage-based', creditsPerUnit: CREDITS_PER_UNIT }

export const CATALOG = {
  merchant: { name: 'Soak', currency: 'USD' },
  products: {
    [TOOLS]: { name: 'Tools', plans: { pln_metered: metered } },
    [LICENSED]: {
      name: 'Licensed tools',
      plans: {
        pln_metered: metered,
        pln_quota: { name: 'Quota', price: 0, billingCycle: 'weekly', limit: WEEKLY_QUOTA },
      },
    },
    [CLUB]: {
      name: 'Club',
      plans: {
        pln_weekly: { name: 'Weekly', price: `${WEEKLY_PRICE / 100} USD`, billingCycle: 'weekly' },
      },
    },
    [REVIEWS]: { name: 'Reviews' },
  },
}
