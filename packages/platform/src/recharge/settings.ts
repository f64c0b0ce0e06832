import {
  type AutoRechargeInput,
  CREDITS_PER_MINOR_UNIT,
  currencyDecimals,
  formatMoney,
} from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Context } from '../context.js'
import type { Db, RechargeRow } from '../db/schema.js'
import { invalidField } from '../http/errors.js'
import { setWallet, type WalletSettings } from '../ledger/operation.js'
import { requireProcessor, savedCard } from '../payments/cards.js'
import type { Payment } from '../payments/payment.js'
import { HOUR } from '../time.js'

// Every change here is made under the customer's lock, and is mirrored on their wallet, where the
// ledger notices a balance that falls under the threshold.

const MAX_FAILURES = 3
const RETRY_AFTER = HOUR

/** A wallet that is not waiting to be recharged. */
export const UNMARKED = { rechargeDueAt: null, rechargeFor: null }

export type RechargeAmounts = Pick<RechargeRow, 'threshold' | 'amount' | 'monthlyCap'>

export function findRecharge(db: Db, customerRef: string): Promise<RechargeRow | undefined> {
  return db
    .selectFrom('autoRecharges')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .executeTakeFirst()
}

export function readRechargeInput(context: Context, input: AutoRechargeInput): RechargeAmounts {
  const { currency } = context.merchant
  if ((input.currency ?? currency) !== currency) {
    throw invalidField('currency', `Must be ${currency}.`)
  }

  const inMinorUnits = (
    field: 'thresholdAmountMajor' | 'topupAmountMajor' | 'maxMonthlySpendMajor',
  ) => {
    const major = input[field]
    if (major === undefined) throw invalidField(field, 'Required when auto-recharge is enabled.')
    const exact = major * 10 ** currencyDecimals(currency)
    const minor = Math.round(exact)
    if (minor === 0 || Math.abs(exact - minor) > 1e-6) {
      throw invalidField(field, `Must be a multiple of ${formatMoney(1, currency)}.`)
    }
    if (!wire.minorUnits.safeParse(minor).success) {
      throw invalidField(field, 'Is more than a card can be charged.')
    }
    return minor
  }
  const threshold = inMinorUnits('thresholdAmountMajor')
  const amount = inMinorUnits('topupAmountMajor')
  const monthlyCap =
    input.maxMonthlySpendMajor === undefined ? null : inMinorUnits('maxMonthlySpendMajor')

  // One charge must lift any balance over the threshold, or it would be followed by another.
  const least = Math.max(threshold, requireProcessor(context).minimumAmount)
  if (amount < least) {
    throw invalidField('topupAmountMajor', `Must be at least ${formatMoney(least, currency)}.`)
  }
  if (monthlyCap !== null && monthlyCap < amount) {
    throw invalidField('maxMonthlySpendMajor', 'Must be at least one top-up.')
  }
  return { threshold, amount, monthlyCap }
}

export async function enableRecharge(
  tx: Context,
  customerRef: string,
  amounts: RechargeAmounts,
): Promise<void> {
  const status = (await savedCard(tx.db, customerRef)) ? 'active' : 'pending_setup'
  await save(tx, { customerRef, ...amounts, status, failures: 0 })
}

export async function disableRecharge(tx: Context, customerRef: string): Promise<void> {
  const recharge = await findRecharge(tx.db, customerRef)
  if (recharge) await save(tx, { ...recharge, status: 'disabled' })
}

/** A new card starts what was waiting for one, and gives what had failed another chance. */
export async function noteCardSaved(tx: Context, customerRef: string): Promise<void> {
  const recharge = await findRecharge(tx.db, customerRef)
  if (recharge && recharge.status !== 'disabled') {
    await save(tx, { ...recharge, status: 'active', failures: 0 })
  }
}

export async function noteCardForgotten(tx: Context, customerRef: string): Promise<void> {
  const recharge = await findRecharge(tx.db, customerRef)
  if (recharge && recharge.status !== 'disabled') {
    await save(tx, { ...recharge, status: 'pending_setup' })
  }
}

export async function noteRechargeResult(
  tx: Context,
  { customerRef, details }: Payment,
  result: 'succeeded' | 'declined' | 'needs_cardholder',
): Promise<void> {
  const recharge = await findRecharge(tx.db, customerRef)
  if (recharge?.status !== 'active') return
  if (result === 'succeeded') return save(tx, { ...recharge, failures: 0 })

  const failures = recharge.failures + 1
  const givesUp = result === 'needs_cardholder' || failures >= MAX_FAILURES
  const retry = {
    rechargeDueAt: tx.clock.now() + RETRY_AFTER,
    rechargeFor: details.neededCredits ?? null,
  }
  await save(tx, { ...recharge, failures, status: givesUp ? 'failed' : 'active' }, retry)
}

async function save(
  tx: Context,
  fields: Omit<RechargeRow, 'updatedAt'>,
  mark: WalletSettings = UNMARKED,
): Promise<void> {
  const row = { ...fields, updatedAt: tx.clock.now() }
  await tx.db
    .insertInto('autoRecharges')
    .values(row)
    .onConflict((conflict) => conflict.column('customerRef').doUpdateSet(row))
    .execute()

  const trigger =
    row.status === 'active'
      ? { rechargeBelow: row.threshold * CREDITS_PER_MINOR_UNIT, ...mark }
      : { rechargeBelow: null, ...UNMARKED }
  await tx.ledger(setWallet(row.customerRef, trigger))
}
