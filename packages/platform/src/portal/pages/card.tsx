import { RequestError } from '../../errors.js'
import { Fact } from '../../pages/facts.js'
import { Form } from '../../pages/forms.js'
import { Panel } from '../../pages/parts.js'
import { advancePayment } from '../../payments/advance.js'
import { forgetCard } from '../../payments/card-saving.js'
import { beginCardSetup, catchUpCardSetup } from '../../payments/card-setup.js'
import { describeCard, savedCard } from '../../payments/cards.js'
import type { Card } from '../../payments/processor.js'
import { renews } from '../../purchases/purchase.js'
import { findRecharge } from '../../recharge/settings.js'
import type { PortalPage } from '../page.js'
import { portalPath, withDone } from '../paths.js'
import { heldPlans } from '../plans.js'

export const cardPage: PortalPage = {
  path: '/card',
  label: 'Card',
  done: { saved: 'Your card is saved.', removed: 'Your card is removed.' },

  async show({ context, customer, session }) {
    await catchUpCardSetup(context, customer.reference)
    const card = await savedCard(context.db, customer.reference)
    return {
      title: 'Card',
      note: 'It pays for renewals and auto-recharge, and at checkout when you choose it.',
      body: (
        <Panel title={card ? 'Saved card' : 'No card is saved'}>
          {card && <CardFacts card={card} now={context.clock.now()} />}
          <p>
            {context.sandbox
              ? 'A sandbox asks for no number, and saves its test card.'
              : 'You enter a card on our payment processor’s own page. Its number never reaches us.'}{' '}
            Saving one pays any overdue renewal by card, and resumes auto-recharge if it is waiting.
          </p>
          <Form session={session} action={portalPath('/card/save')} class="row">
            <button type="submit">{card ? 'Replace card' : 'Add a card'}</button>
            {card && (
              <a class="button danger" href={portalPath('/card/remove')}>
                Remove card
              </a>
            )}
          </Form>
        </Panel>
      ),
    }
  },

  actions: {
    async save({ context, customer }, { write }) {
      const returnUrl = context.url + portalPath('/card')
      const setupRef = await write((tx) => beginCardSetup(tx, customer.reference, returnUrl))
      const { payment, state } = await advancePayment(context, setupRef)
      if (payment.status === 'succeeded') return withDone('/card', 'saved')
      if (payment.status === 'pending') return state.redirectUrl ?? returnUrl
      throw new RequestError(402, 'card_not_saved', 'No card was saved. Please try again.')
    },
  },
}

export const removeCardPage: PortalPage = {
  path: '/card/remove',

  async show({ context, customer, session }) {
    const card = await savedCard(context.db, customer.reference)
    if (!card) throw new RequestError(404, 'card_not_found', 'You have no saved card.')
    const recharge = await findRecharge(context.db, customer.reference)
    const renewing = (await heldPlans(context, customer.reference)).filter(
      ({ purchase, isCurrent }) => isCurrent && purchase.funding === 'card' && renews(purchase),
    )
    return {
      title: 'Remove your card?',
      note: describeCard(card),
      body: (
        <Panel title="What happens">
          <ul>
            <li>This card is not charged again.</li>
            {renewing.map(({ purchase, view }) => (
              <li>
                {purchase.terms.name} for {view.productName} cannot renew until you add another.
              </li>
            ))}
            {recharge?.status === 'active' && <li>Auto-recharge waits until you add another.</li>}
          </ul>
          <Form session={session} action={portalPath('/card/remove/confirm')} class="row">
            <button type="submit" class="danger">
              Remove card
            </button>
            <a class="button plain" href={portalPath('/card')}>
              Keep card
            </a>
          </Form>
        </Panel>
      ),
    }
  },

  actions: {
    async confirm({ customer }, { write }) {
      await write((tx) => forgetCard(tx, customer.reference))
      return withDone('/card', 'removed')
    },
  },
}

function CardFacts({ card, now }: { card: Card; now: number }) {
  // Months count from 0 here, so this is the start of the month after the card's last.
  const hasExpired = Date.UTC(card.expYear, card.expMonth) <= now
  return (
    <dl class="facts">
      <Fact label="Card">{describeCard(card)}</Fact>
      <Fact label={hasExpired ? 'Expired' : 'Expires'}>
        {String(card.expMonth).padStart(2, '0')}/{card.expYear}
      </Fact>
    </dl>
  )
}
