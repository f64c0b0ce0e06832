import { enrolsOnFirstUse } from '../catalog/plan.js'
import { plansOnSale } from '../catalog/store.js'
import { Fact } from '../pages/facts.js'
import { ConfirmedForm, Field, Form } from '../pages/forms.js'
import { Panel } from '../pages/parts.js'
import { ExampleCall, invokeUrl, KeySummary } from '../pages/service-parts.js'
import { Table } from '../pages/table.js'
import { pricingPath } from '../pricing/paths.js'
import type { Visit } from './page.js'
import { portalPath, SERVICES } from './paths.js'
import type { OfferedService } from './services.js'

/** One service: what pays for it, the customer's keys, and how to call it. */
export async function servicePanel(visit: Visit, offered: OfferedService) {
  const { context } = visit
  const { service, plan } = offered
  return (
    <Panel
      title={service.title}
      aside={plan?.isCurrent && <small>Your plan: {plan.purchase.terms.name}</small>}
    >
      {await planNote(visit, offered)}
      <Keys visit={visit} offered={offered} />
      <h3>Endpoints</h3>
      <dl class="facts stacked">
        {service.endpoints.map(({ id }) => (
          <Fact label={id}>
            <code class="copy">{invokeUrl(context, service, id)}</code>
          </Fact>
        ))}
      </dl>
      <h3>An example call</h3>
      <ExampleCall context={context} service={service} />
    </Panel>
  )
}

async function planNote({ context }: Visit, { service, plan, isOnSale }: OfferedService) {
  if (plan?.isCurrent) {
    if (plan.purchase.terms.type !== 'usage-based') return null
    return (
      <p>
        Calls are paid from your balance. <a href={portalPath()}>See it, or add credit</a>
      </p>
    )
  }
  const plans = await plansOnSale(context.db, service.productRef)
  // Only someone who is new to a product is enrolled by calling it.
  const free = plan ? undefined : plans.find(enrolsOnFirstUse)
  return (
    <p class="note">
      You have no plan of {service.productName}
      {free ? `. A first call starts you on ${free.terms.name}. ` : ', so calls are refused. '}
      {isOnSale ? <a href={pricingPath(service.productRef)}>Choose a plan</a> : 'None is on sale.'}
    </p>
  )
}

function Keys({ visit: { session, typed }, offered }: { visit: Visit; offered: OfferedService }) {
  const { service, keys } = offered
  return (
    <>
      <Table
        label={`Your keys of ${service.title}`}
        rows={keys}
        empty={
          <p>You have no key yet. Make one for each program, so that each can be revoked alone.</p>
        }
        columns={[
          { heading: 'Key', kind: 'prose', cell: (row) => <KeySummary row={row} /> },
          {
            heading: 'Actions',
            kind: 'action',
            cell: ({ reference }) => (
              <ConfirmedForm
                session={session}
                action={portalPath(`${SERVICES}/revoke`)}
                hidden={{ reference }}
                label="Revoke"
                warning="Every program that uses it stops at once."
              />
            ),
          },
        ]}
      />
      <Form
        session={session}
        action={portalPath(`${SERVICES}/make`)}
        hidden={{ serviceId: service.id }}
        class="row spaced"
      >
        <Field
          label="Name of a new key"
          name="name"
          value={typed?.serviceId === service.id ? typed.name : undefined}
          placeholder="Production server"
          required
        />
        <button type="submit" aria-label={`Make key for ${service.title}`}>
          Make key
        </button>
      </Form>
    </>
  )
}
