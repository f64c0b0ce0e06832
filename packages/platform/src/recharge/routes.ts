import { type AutoRecharge, currencyDecimals, formatMoney } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { route } from '../http/route.js'
import { lockCustomer } from '../ledger/operation.js'
import { advancePayment } from '../payments/advance.js'
import { requireProcessor, savedCard } from '../payments/cards.js'
import { createPayment } from '../payments/payment.js'
import { toIso } from '../time.js'
import { chargesThisMonth } from './month.js'
import { disableRecharge, enableRecharge, findRecharge, readRechargeInput } from './settings.js'

const customerQuery = z.object({ customerRef: wire.identifier })

export const rechargeRoutes = [
  route({
    method: 'GET',
    path: '/v1/sdk/auto-recharge',
    summary: "Read a customer's auto-recharge",
    query: customerQuery,
    response: wire.autoRecharge,
    handle: ({ context, query }) => readRecharge(context, query.customerRef),
  }),

  route({
    method: 'PUT',
    path: '/v1/sdk/auto-recharge',
    summary: 'Set auto-recharge. Call it only on the word of the customer themselves',
    body: wire.saveAutoRechargeInput,
    response: wire.autoRecharge,
    async handle({ context, body, write }) {
      const { customerRef } = body
      const setupRef = await write(async (tx) => {
        await tx.ledger(lockCustomer(customerRef))
        await getCustomer(tx.db, customerRef)
        if (body.enabled) await enableRecharge(tx, customerRef, readRechargeInput(tx, body))
        else await disableRecharge(tx, customerRef)

        if (!body.enabled || body.deferSetupIntent || (await savedCard(tx.db, customerRef))) {
          return null
        }
        const details = { description: 'Card for auto-recharge', saveCard: 'always' } as const
        const setup = await createPayment(tx, {
          customerRef,
          purpose: 'card_setup',
          channel: 'intent',
          amount: 0,
          details,
        })
        return setup.reference
      })
      if (setupRef === null) return readRecharge(context, customerRef)

      const { state } = await advancePayment(context, setupRef)
      const { publishableKey } = requireProcessor(context)
      return {
        ...(await readRecharge(context, customerRef)),
        setupClientSecret: state.clientSecret,
        publishableKey,
      }
    },
  }),

  route({
    method: 'DELETE',
    path: '/v1/sdk/auto-recharge',
    summary: 'Turn auto-recharge off',
    query: customerQuery,
    response: wire.deletion,
    handle: ({ query: { customerRef }, write }) =>
      write(async (tx) => {
        await tx.ledger(lockCustomer(customerRef))
        await disableRecharge(tx, customerRef)
        return { success: true }
      }),
  }),
]

async function readRecharge(context: Context, customerRef: string): Promise<AutoRecharge> {
  await getCustomer(context.db, customerRef)
  const recharge = await findRecharge(context.db, customerRef)
  if (!recharge) return { config: null }

  const { currency } = context.merchant
  const { status, threshold, amount } = recharge
  const month = await chargesThisMonth(context, customerRef)
  const major = (minor: number) => minor / 10 ** currencyDecimals(currency)
  return {
    config: {
      enabled: status !== 'disabled',
      status,
      trigger: { type: 'balance', thresholdAmountMinor: threshold },
      topup: { mode: 'fixed', amountMinor: amount, currency },
      fundingSourceType: 'saved_card',
      paymentMethodId: (await savedCard(context.db, customerRef))?.id,
      failureCount: recharge.failures,
      maxMonthlySpendMinor: recharge.monthlyCap ?? undefined,
      monthlySpendMinor: month.paid + month.pending,
      monthlySpendPeriod: month.period,
      lastChargeAt: toIso(month.lastAt),
      updatedAt: toIso(recharge.updatedAt),
    },
    display: {
      thresholdAmountMajor: major(threshold),
      topupAmountMajor: major(amount),
      currency,
      formatted: {
        threshold: formatMoney(threshold, currency),
        topup: formatMoney(amount, currency),
      },
      exchangeRate: 1,
      rateSource: 'parity',
    },
  }
}
