import { formatMoney } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Context } from '../context.js'
import { parseInput } from '../http/route.js'
import { readFormAmount } from '../money/typed-amount.js'
import { Field } from '../pages/forms.js'
import { saveInvoiceAccount } from '../quotes/invoices.js'
import { pathTo } from './parts.js'
import type { Change } from './screen.js'

export function statementPath(email: string, month: string): string {
  return `${pathTo('invoices', email)}?month=${month}`
}

export function LimitField({ currency, value }: { currency: string; value: string | undefined }) {
  return <Field label={`Monthly limit, in ${currency}`} name="limit" value={value} required />
}

/** Lists an email with the limit that was typed into its `LimitField`. */
export async function saveLimit(
  tx: Context,
  email: string,
  fields: Record<string, string>,
): Promise<Change> {
  const { currency } = tx.merchant
  const { monthlyLimit } = parseInput(wire.invoiceAccountInput, {
    monthlyLimit: readFormAmount(fields.limit ?? '', currency, 'minor unit'),
  })
  await saveInvoiceAccount(tx.db, { email, monthlyLimit })
  return {
    action: `Set the monthly invoice limit of ${email} to ${formatMoney(monthlyLimit, currency)}`,
  }
}
