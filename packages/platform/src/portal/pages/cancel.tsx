import { describePurchaseTerms, formatTime } from '@solvapay/core'
import { RequestError } from '../../errors.js'
import { Form } from '../../pages/forms.js'
import { Panel } from '../../pages/parts.js'
import { currentPeriod, type Purchase } from '../../purchases/purchase.js'
import { cancelPurchase } from '../../purchases/rules/cancellation.js'
import { toIso } from '../../time.js'
import type { PortalPage } from '../page.js'
import { portalPath, withDone } from '../paths.js'
import { heldPlans, isCancellable } from '../plans.js'

export const cancelPage: PortalPage = {
  path: '/cancel/:reference',

  async show({ context, customer, session, reference }) {
    const plans = await heldPlans(context, customer.reference)
    const plan = plans.find(({ purchase }) => purchase.reference === reference)
    if (!plan || !isCancellable(plan)) {
      const message = 'There is no such plan to cancel. It may be cancelled already.'
      throw new RequestError(404, 'purchase_not_found', message)
    }
    const { purchase, view } = plan
    return {
      title: `Cancel ${purchase.terms.name}?`,
      note: `${view.productName} · ${describePurchaseTerms(view)}`,
      body: (
        <Panel title="What happens">
          <ul>
            {consequences(purchase, context.clock.now()).map((line) => (
              <li>{line}</li>
            ))}
          </ul>
          <Form session={session} action={portalPath(`/cancel/${reference}/confirm`)} class="row">
            <button type="submit" class="danger">
              Cancel plan
            </button>
            <a class="button plain" href={portalPath()}>
              Keep plan
            </a>
          </Form>
        </Panel>
      ),
    }
  },

  actions: {
    async confirm({ customer, reference }, { write }) {
      await write(async (tx) => {
        await tx.ledger(cancelPurchase({ customerRef: customer.reference, reference }, undefined))
      })
      return withDone('', 'cancelled')
    },
  },
}

function consequences(purchase: Purchase, now: number): string[] {
  const endsAt = purchase.paidUntil ?? currentPeriod(purchase, now)?.end ?? now
  const balance = 'Your balance stays in your account.'
  if (endsAt <= now) {
    return ['The plan ends at once, and calls are refused until you choose another.', balance]
  }
  return [
    `You keep the plan until ${formatTime(toIso(endsAt))}, and can reactivate it until then.`,
    'It does not renew. After it ends, calls are refused until you choose another plan.',
    `Nothing is refunded. ${balance}`,
  ]
}
