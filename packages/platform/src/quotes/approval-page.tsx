import { formatMoney, formatTime, type QuoteRequest } from '@solvapay/core'
import type { Context } from '../context.js'
import { sha256 } from '../ids.js'
import { maskAddress } from '../mail/addresses.js'
import { Fact } from '../pages/facts.js'
import { Notice } from '../pages/layout.js'
import { Outcome } from '../pages/parts.js'
import { CodeField } from '../sign-in/forms.js'
import { termsOf } from './approval.js'
import { allows } from './states.js'

interface Props {
  context: Context
  view: QuoteRequest
}

/** The form carries this, so that nobody accepts other terms than those that they were shown. */
export function termsFingerprint(context: Context): string {
  return sha256(JSON.stringify(termsOf(context)))
}

export function ApprovalPage(props: Props & { problem: string | undefined; isCodeNew: boolean }) {
  const { context, view } = props
  const price = formatMoney(view.tier?.price ?? 0, view.currency)
  const isInvoice = view.paymentMethod === 'invoice'
  return (
    <form method="post">
      <h1>Approve this quote</h1>
      <Outcome problem={props.problem} />
      <p class="prose" dir="auto">
        {view.quoteText}
      </p>
      <dl class="facts">
        <OrderFacts view={view} />
        <Fact label="Open until">{formatTime(view.expiresAt ?? view.createdAt)}</Fact>
      </dl>
      {isInvoice && (
        <CodeField>
          <small role={props.isCodeNew ? 'status' : undefined}>
            We mailed {props.isCodeNew ? 'a new one' : 'it'} to {maskAddress(view.email)}.
          </small>
        </CodeField>
      )}
      <input type="hidden" name="terms" value={termsFingerprint(context)} />
      <label class="choice consent">
        <input type="checkbox" name="consent" required />
        <Consent {...props} />
      </label>
      <div class="actions">
        <button type="submit">
          {isInvoice ? `Approve ${price} on invoice` : `Approve and pay ${price}`}
        </button>
        {isInvoice && (
          <button type="submit" name="resend" value="true" class="quiet" formnovalidate>
            Send a new code
          </button>
        )}
        {!isInvoice && context.sandbox && (
          <button type="submit" name="outcome" value="declined" class="quiet">
            Try a declined card
          </button>
        )}
      </div>
      <p class="terms">
        You can cancel until the work is delivered, and then owe nothing.
        <RequestId view={view} />
      </p>
    </form>
  )
}

function OrderFacts({ view }: Pick<Props, 'view'>) {
  const { tier, currency, paymentMethod } = view
  const method = paymentMethod === 'invoice' ? 'On your monthly invoice' : 'By card, once'
  return (
    <>
      <Fact label="Work" notes={tier?.scope && <small class="scope">{tier.scope}</small>}>
        {tier?.name}
      </Fact>
      <Fact label="Price" notes={<small>{method}</small>}>
        {formatMoney(tier?.price ?? 0, currency)}
      </Fact>
    </>
  )
}

/** On a line of its own, since it is what the person keeps. */
function RequestId({ view }: Pick<Props, 'view'>) {
  return (
    <span class="request-id">
      Request id: <span>{view.requestId}</span>
    </span>
  )
}

function Consent({ context }: Props) {
  const { termsUrl, termsVersion, privacyUrl, privacyVersion } = termsOf(context)
  const documents = [
    { name: 'terms of service', url: termsUrl, version: termsVersion },
    { name: 'privacy policy', url: privacyUrl, version: privacyVersion },
  ].filter(({ url }) => url)
  return (
    <span>
      I accept this quote
      {documents.map(({ name, url, version }, index) => (
        <>
          {index === documents.length - 1 ? ' and the ' : ', the '}
          <a href={url} target="_blank" rel="noopener">
            {name}
          </a>
          {version && ` (version ${version})`}
        </>
      ))}
      .
    </span>
  )
}

type Wording = [heading: string, text: string]

const NOTHING_TO_APPROVE: Partial<Record<QuoteRequest['status'], Wording>> = {
  quoted: [
    'This quote is still open',
    'When your invoice limit allows it, ask your assistant to confirm it again.',
  ],
  cancelled: [
    'This request was cancelled',
    'Nothing is owed. A payment that arrived afterwards is refunded.',
  ],
  refunded: ['This request was cancelled', 'What you paid is refunded, or taken off your invoice.'],
  expired: ['This quote has expired', 'Nothing is owed. Ask your assistant for a new one.'],
  payment_failed: [
    'This quote has expired',
    'No card was accepted for it, and nothing is owed. Ask your assistant for a new one.',
  ],
  completed: ['Your review is ready', 'Ask your assistant to fetch it.'],
}

const APPROVED: Wording = [
  'Approved',
  'Thank you. Go back to your assistant, which will bring you any questions, and the result.',
]
const ERASED: Wording = ['Your review has been erased', 'It was delivered, and is no longer kept.']

function wordingOf({ status, erasedAt }: QuoteRequest): Wording {
  if (status === 'completed' && erasedAt) return ERASED
  return NOTHING_TO_APPROVE[status] ?? APPROVED
}

export function OutcomePage({
  view,
  problem,
}: {
  view: QuoteRequest
  problem: string | undefined
}) {
  const [heading, text] = wordingOf(view)
  const isApproved = allows(view.status, 'deliver')
  return (
    <>
      {isApproved && (
        <p class="tick" aria-hidden="true">
          ✓
        </p>
      )}
      <Notice heading={heading} text={text} />
      {isApproved && (
        <dl class="facts">
          <OrderFacts view={view} />
        </dl>
      )}
      <Outcome problem={problem} />
      <p class="terms">
        <RequestId view={view} />
      </p>
    </>
  )
}
