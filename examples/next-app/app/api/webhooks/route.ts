import { solvapayWebhook } from '@solvapay/server/fetch'
import { remember } from '@/lib/activity'

export const POST = solvapayWebhook({ onEvent: remember })
