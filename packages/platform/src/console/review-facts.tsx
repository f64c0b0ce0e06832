import { formatMoney, type QuoteDossier } from '@solvapay/core'
import { Fact } from '../pages/facts.js'
import { Panel, Time } from '../pages/parts.js'
import type { Payment } from '../payments/payment.js'
import { monthAt } from '../quotes/invoices.js'
import type { Request } from '../quotes/request.js'
import { statementPath } from './invoice-parts.js'
import { pathTo } from './parts.js'

interface Props {
  request: Request
  file: QuoteDossier
  payment: Payment | undefined
}

/** The record of the sale, which outlives the content. */
export function RequestFacts(props: Props) {
  const { tier, currency, consent, reviewer, customerRef, email, createdAt, expiresAt } = props.file
  return (
    <Panel title="Details">
      <dl class="facts">
        <Fact label="Customer">
          <a href={pathTo('customers', customerRef)}>{email}</a>
        </Fact>
        <Fact label="Tier" notes={tier?.scope && <small class="scope">{tier.scope}</small>}>
          {tier?.name ?? 'Not quoted'}
        </Fact>
        {tier && <Fact label="Price">{formatMoney(tier.price, currency)}</Fact>}
        <PaymentFact {...props} />
        {consent && <ConsentFact consent={consent} />}
        {reviewer && <Fact label="Reviewer">{reviewer}</Fact>}
        <Fact label="Received (UTC)">
          <Time at={createdAt} />
        </Fact>
        {expiresAt && (
          <Fact label="Expires (UTC)">
            <Time at={expiresAt} />
          </Fact>
        )}
      </dl>
    </Panel>
  )
}

function PaymentFact({ request: { paidAt, email, status }, file, payment }: Props) {
  if (paidAt === null) {
    return (
      <Fact label="Payment">
        {payment ? <a href={pathTo('payments', payment.reference)}>Card attempted</a> : 'None'}
      </Fact>
    )
  }
  if (file.paymentMethod === 'invoice' || !payment) {
    return (
      <Fact
        label="Payment"
        notes={status === 'refunded' && <small>Credited when it was cancelled</small>}
      >
        <a href={statementPath(email, monthAt(paidAt))}>On invoice</a>
      </Fact>
    )
  }
  const { reference, reversedAmount } = payment
  const returned = `${formatMoney(reversedAmount, file.currency)} returned`
  return (
    <Fact label="Payment" notes={reversedAmount > 0 && <small>{returned}</small>}>
      <a href={pathTo('payments', reference)}>By card</a>
    </Fact>
  )
}

function ConsentFact({ consent }: { consent: NonNullable<QuoteDossier['consent']> }) {
  const documents = [
    { name: 'Terms', url: consent.termsUrl, version: consent.termsVersion },
    { name: 'Privacy policy', url: consent.privacyUrl, version: consent.privacyVersion },
  ].filter(({ url }) => url)
  const notes = documents.map(({ name, url, version }) => (
    <small>
      <a href={url}>{version ? `${name}, version ${version}` : name}</a>
    </small>
  ))
  return (
    <Fact label="Consent (UTC)" notes={notes.length > 0 && notes}>
      <Time at={consent.at} />
    </Fact>
  )
}
