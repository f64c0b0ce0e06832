import type { FormFields } from '../http/body.js'
import { newSecret } from '../ids.js'
import { FormToken } from '../pages/forms.js'
import { describeCard } from '../payments/cards.js'
import type { Card } from '../payments/processor.js'
import { CHECKOUT_PATH, type CheckoutSession } from './sessions.js'

export const CHECKOUT_SIGN_IN_PATH = `${CHECKOUT_PATH}/sign-in`

/** A saved card that this browser may use, now or after the emailed code. */
export interface SavedCardAccess {
  card: Card
  signedIn: boolean
  /** The session's token if it is signed in, and otherwise the visitor's. */
  formToken: string
}

interface Props {
  access: SavedCardAccess | undefined
}

/** The way to the saved card, for a browser that has only the link. */
export function SavedCardOffer({ session, access }: Props & { session: CheckoutSession }) {
  if (!access || access.signedIn) return null
  return (
    <form method="post" action={`${CHECKOUT_SIGN_IN_PATH}?id=${session.id}`}>
      <FormToken value={access.formToken} />
      <fieldset>
        <button type="submit" class="plain">
          Email me a code to use my {describeCard(access.card)}
        </button>
      </fieldset>
    </form>
  )
}

/** The part of an order's form that picks the card, for a browser that has signed in. */
export function CardChoice({ access, sent }: Props & { sent: FormFields }) {
  if (!access?.signedIn) return null
  const choseAnother = 'nonce' in sent && !('savedCardId' in sent)
  return (
    <fieldset>
      <legend>Card</legend>
      <FormToken value={access.formToken} />
      <input type="hidden" name="nonce" value={newSecret()} />
      <label class="choice">
        <input type="radio" name="savedCardId" value={access.card.id} checked={!choseAnother} />
        {describeCard(access.card)}
      </label>
      <label class="choice">
        <input type="radio" name="savedCardId" value="" checked={choseAnother} />
        Another card
      </label>
    </fieldset>
  )
}
