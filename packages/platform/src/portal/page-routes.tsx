import { formatCredits } from '@solvapay/core'
import { Hono } from 'hono'
import type { Context } from '../context.js'
import { spendableCredits } from '../ledger/account.js'
import { inspect } from '../ledger/operation.js'
import { Fact, PurchaseFact } from '../pages/facts.js'
import { Notice, sendPage } from '../pages/layout.js'
import { currentPurchaseViews } from '../purchases/views.js'
import { findCustomerSession, PORTAL_PATH } from './sessions.js'

/** An agent can read this link, so the page only shows a summary, and changes nothing. */
export function portalPages(context: Context): Hono {
  return new Hono().get(PORTAL_PATH, async (http) => {
    const session = await findCustomerSession(context, http.req.query('id') ?? '')
    if (!session) {
      const text = 'It may have expired. Go back to where you got it, and ask for a new one.'
      const body = <Notice heading="This link does not work" text={text} />
      return sendPage(context, { title: 'Link not found', status: 404, body })
    }

    const { customerRef, productRef } = session
    const credits = await context.ledger(inspect(customerRef, spendableCredits))
    const purchases = (await currentPurchaseViews(context, customerRef)).filter(
      (purchase) => productRef === null || purchase.productRef === productRef,
    )
    const body = (
      <>
        <h1>Your account</h1>
        <dl class="facts">
          {purchases.map((purchase) => (
            <PurchaseFact label={purchase.productName} purchase={purchase} />
          ))}
          <Fact label="Balance">{formatCredits(credits, context.merchant.currency)}</Fact>
        </dl>
        {purchases.length === 0 && <p>You have no active plan.</p>}
      </>
    )
    return sendPage(context, { title: 'Your account', body })
  })
}
