import { formatCredits } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { getProduct } from '../../catalog/store.js'
import { checkoutUrl, openSession, type SessionSubject } from '../../checkout/sessions.js'
import type { Context } from '../../context.js'
import { parseInput } from '../../http/route.js'
import { licensedProducts } from '../../keys/customer-keys.js'
import { spendableCredits } from '../../ledger/account.js'
import { inspect } from '../../ledger/operation.js'
import { readSpendCaps } from '../../ledger/rules/cap-settings.js'
import { Form } from '../../pages/forms.js'
import { Empty, Panel, Stat } from '../../pages/parts.js'
import { Table } from '../../pages/table.js'
import { reactivatePurchase } from '../../purchases/rules/cancellation.js'
import { findRecharge } from '../../recharge/settings.js'
import type { PortalPage, Visit } from '../page.js'
import { portalPath, withDone } from '../paths.js'
import { CheckoutForm, PlanPanel } from '../plan-panel.js'
import { type HeldPlan, heldPlans, productsOnSale } from '../plans.js'

export const overviewPage: PortalPage = {
  path: '',
  label: 'Overview',
  done: {
    checkout: 'You are all set.',
    cancelled: 'Your plan is cancelled.',
    reactivated: 'Your plan is no longer cancelled.',
  },

  async show(visit) {
    const { context, customer, session } = visit
    const plans = await heldPlans(context, customer.reference)
    const licensed = await licensedProducts(context.db, customer.reference)
    const onSale = await productsOnSale(context)
    const others = onSale.filter(
      ({ reference }) => !plans.some(({ purchase }) => purchase.productRef === reference),
    )
    const isOnSale = ({ purchase }: HeldPlan) =>
      onSale.some(({ reference }) => reference === purchase.productRef)
    return {
      title: 'Overview',
      note: customer.name ? `${customer.name} · ${customer.email}` : customer.email,
      controls: (
        <Form session={session} action={portalPath('/top-up')}>
          <button type="submit">Add credit</button>
        </Form>
      ),
      body: (
        <>
          {await figuresOf(visit)}
          {plans.map((plan) => (
            <PlanPanel
              session={session}
              plan={plan}
              isOnSale={isOnSale(plan)}
              hasLicenseKey={licensed.includes(plan.purchase.productRef)}
            />
          ))}
          {(others.length > 0 || plans.length === 0) && (
            <Panel title={plans.length > 0 ? 'Other products' : 'Choose a plan'}>
              <Table
                label="Products"
                rows={others}
                empty={<Empty title="You have no plan">None is on sale at the moment.</Empty>}
                columns={[
                  { heading: 'Product', kind: 'prose', cell: ({ name }) => name },
                  {
                    heading: 'Plans',
                    kind: 'action',
                    cell: ({ reference, name }) => (
                      <CheckoutForm session={session} productRef={reference}>
                        <button type="submit" class="plain" aria-label={`See plans for ${name}`}>
                          See plans
                        </button>
                      </CheckoutForm>
                    ),
                  },
                ]}
              />
            </Panel>
          )}
        </>
      ),
    }
  },

  actions: {
    'top-up': ({ customer }, { write }) =>
      write((tx) =>
        openCheckout(tx, {
          customerRef: customer.reference,
          productRef: null,
          purpose: 'credit_topup',
        }),
      ),

    'change-plan'({ customer }, { fields, write }) {
      const { productRef } = parseInput(z.object({ productRef: wire.identifier }), fields)
      return write(async (tx) => {
        await getProduct(tx.db, productRef)
        return openCheckout(tx, { customerRef: customer.reference, productRef, purpose: 'plan' })
      })
    },

    async reactivate({ customer }, { fields, write }) {
      const { reference } = parseInput(z.object({ reference: wire.identifier }), fields)
      await write(async (tx) => {
        await tx.ledger(reactivatePurchase({ customerRef: customer.reference, reference }))
      })
      return withDone('', 'reactivated')
    },
  },
}

async function openCheckout(
  tx: Context,
  subject: Omit<SessionSubject, 'planRef'>,
): Promise<string> {
  const returnUrl = tx.url + portalPath()
  const session = await openSession(tx, {
    ...subject,
    planRef: null,
    openedBy: 'portal',
    returnUrl,
  })
  return checkoutUrl(tx, session)
}

async function figuresOf({ context, customer }: Visit) {
  const money = (credits: number) => formatCredits(credits, context.merchant.currency)
  const credits = await context.ledger(inspect(customer.reference, spendableCredits))
  const caps = await context.ledger(readSpendCaps(customer.reference))
  const recharge = await findRecharge(context.db, customer.reference)
  const capNote = (cap: number | undefined) => (
    <a href={portalPath('/caps')}>{cap === undefined ? 'Set a cap' : `Capped at ${money(cap)}`}</a>
  )
  const rechargeNote = (
    <>
      {caps.heldCredits > 0 && <small>{money(caps.heldCredits)} more on hold</small>}
      <a href={portalPath('/auto-recharge')}>
        Auto-recharge is {recharge?.status === 'active' ? 'on' : 'off'}
      </a>
    </>
  )
  return (
    <dl class="stats">
      <Stat label="Balance" note={rechargeNote}>
        {money(credits)}
      </Stat>
      <Stat label="Spent today" note={capNote(caps.perDay)}>
        {money(caps.spentToday)}
      </Stat>
      <Stat label="Spent this month" note={capNote(caps.perMonth)}>
        {money(caps.spentThisMonth)}
      </Stat>
    </dl>
  )
}
