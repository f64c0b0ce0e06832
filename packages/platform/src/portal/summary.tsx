import type { Child } from 'hono/jsx'
import type { Context } from '../context.js'
import type { CustomerRow } from '../db/schema.js'
import { inspect } from '../ledger/operation.js'
import { readSpendCaps } from '../ledger/rules/cap-settings.js'
import { isPlaceholder, maskAddress } from '../mail/addresses.js'
import { describeCaps } from '../pages/amounts.js'
import { BalanceFact, Fact, PurchaseFact } from '../pages/facts.js'
import { FormToken } from '../pages/forms.js'
import { Outcome } from '../pages/parts.js'
import { currentPurchaseViews } from '../purchases/views.js'
import { describeNoAddress } from '../sign-in/customer-steps.js'

interface Subject {
  customer: CustomerRow
  productRef: string | null
  formToken: string
  problem: string | undefined
}

/** All that a link shows. An agent can read it, so it names nobody and changes nothing. */
export async function summaryOf(
  context: Context,
  { customer, productRef, formToken, problem }: Subject,
): Promise<Child> {
  const { currency } = context.merchant
  const wallet = await context.ledger(inspect(customer.reference, ({ wallet }) => wallet))
  const caps = describeCaps(await context.ledger(readSpendCaps(customer.reference)), currency)
  const purchases = (await currentPurchaseViews(context, customer.reference)).filter(
    (purchase) => productRef === null || purchase.productRef === productRef,
  )
  return (
    <>
      <h1>Your account</h1>
      <dl class="facts">
        {purchases.map((purchase) => (
          <PurchaseFact label={purchase.productName} purchase={purchase} />
        ))}
        {purchases.length === 0 && <Fact label="Plan">None</Fact>}
        <BalanceFact wallet={wallet} currency={currency} />
        <Fact label="Spend caps">{caps ?? 'None'}</Fact>
      </dl>
      {isPlaceholder(customer.email) ? (
        <p class="note">{describeNoAddress(context)}</p>
      ) : (
        <form method="post">
          <p>
            To see your calls and receipts, or to change anything, sign in. We send a code to{' '}
            <strong>{maskAddress(customer.email)}</strong>.
          </p>
          <Outcome problem={problem} />
          <FormToken value={formToken} />
          <div class="actions">
            <button type="submit">Send me a code</button>
          </div>
        </form>
      )}
    </>
  )
}
