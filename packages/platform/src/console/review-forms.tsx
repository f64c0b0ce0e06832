import { formatMoney } from '@solvapay/core'
import { Field, TextArea } from '../pages/forms.js'
import { Panel } from '../pages/parts.js'
import type { Payment } from '../payments/payment.js'
import type { Request } from '../quotes/request.js'
import { allows, isTerminal } from '../quotes/states.js'
import { ActionForm, Confirmed } from './parts.js'
import type { Visit } from './screen.js'

// Each form is shown only in the states that allow its step.

interface Props {
  visit: Visit
  request: Request
}

export function StartButton({ visit, request }: Props) {
  if (!allows(request.status, 'begin')) return null
  return (
    <ActionForm visit={visit} name="start-review">
      <button type="submit">Start review</button>
    </ActionForm>
  )
}

export function AssignPanel({ visit, request }: Props) {
  if (!allows(request.status, 'delegate')) return null
  const reviewer = visit.typed('assign-review')?.reviewer ?? request.reviewer
  return (
    <Panel title="Assign">
      <ActionForm visit={visit} name="assign-review" class="row">
        <Field
          label="Reviewer's name"
          name="reviewer"
          value={reviewer ?? visit.session.subject}
          required
        />
        <button type="submit" class="plain">
          Assign
        </button>
      </ActionForm>
    </Panel>
  )
}

export function QuestionPanel({ visit, request }: Props) {
  const typed = visit.typed('ask-customer')
  if (!allows(request.status, 'ask')) return <Unsent label="Your question" text={typed?.question} />
  return (
    <details class="panel" open={typed !== undefined}>
      <summary>Ask a question</summary>
      <ActionForm visit={visit} name="ask-customer">
        <div class="fields">
          <TextArea
            label="Your question"
            name="question"
            value={typed?.question}
            hint="Their assistant brings it to them. You can ask another once they have answered."
            rows={4}
            spellcheck
            wide
            required
          />
        </div>
        <button type="submit" class="plain">
          Send question
        </button>
      </ActionForm>
    </details>
  )
}

export function DeliverPanel({ visit, request }: Props) {
  const review = visit.typed('deliver-review')?.review
  if (!allows(request.status, 'deliver')) return <Unsent label="Your review" text={review} />
  return (
    <Panel title="Deliver">
      <ActionForm visit={visit} name="deliver-review">
        <div class="fields">
          <TextArea
            label="Your review"
            name="review"
            value={review}
            hint="Up to 500,000 characters, sent exactly as typed. No draft is saved, and it cannot be changed afterwards."
            rows={12}
            spellcheck
            wide
            required
          />
        </div>
        <button type="submit">Deliver review</button>
      </ActionForm>
    </Panel>
  )
}

/** The request moved on while this was being written. Its form has gone, but the writing must not. */
function Unsent({ label, text }: { label: string; text: string | undefined }) {
  if (text === undefined) return null
  return (
    <Panel title="Not sent">
      <TextArea
        label={label}
        name="unsent"
        value={text}
        hint="Copy it before you leave this page."
        rows={12}
        readonly
      />
    </Panel>
  )
}

export function EndPanel({ visit, request, payment }: Props & { payment: Payment | undefined }) {
  if (request.erasedAt !== null) return null
  if (isTerminal(request.status)) {
    return (
      <Confirmed
        visit={visit}
        name="erase-request"
        class="panel"
        label="Erase content"
        warning="The brief, messages, files and review go for good, for the customer too. The email, price, payment and consent stay."
      />
    )
  }
  const cancelling = describeCancelling(request, payment, visit.context.merchant.currency)
  return <Confirmed visit={visit} name="cancel-request" class="panel" {...cancelling} />
}

function describeCancelling(request: Request, payment: Payment | undefined, currency: string) {
  if (request.paidAt === null) {
    return {
      label: 'Cancel request',
      warning: 'It ends for good. Nothing has been paid, and nothing is owed.',
    }
  }
  const refund =
    request.paymentMethod === 'card' && payment
      ? `${formatMoney(payment.amount - payment.reversedAmount, currency)} goes back to the card`
      : `${formatMoney(request.price ?? 0, currency)} is credited on this month's statement`
  return { label: 'Cancel and refund', warning: `The work ends for good, and ${refund}.` }
}
