import * as wire from '@solvapay/core/wire'
import type { Context } from '../../context.js'
import { issueServiceKey, revokeServiceKey } from '../../gateway/keys.js'
import type { Service } from '../../gateway/services.js'
import { parseInput } from '../../http/route.js'
import { Fact } from '../../pages/facts.js'
import { Field } from '../../pages/forms.js'
import { Panel } from '../../pages/parts.js'
import { ExampleCall, getNamedService, invokeUrl } from '../../pages/service-parts.js'
import { pricingPath } from '../../pricing/paths.js'
import { CustomerField, readCustomerField } from '../customer-field.js'
import { ActionForm, pathTo, shownUrl } from '../parts.js'
import type { Screen, Visit } from '../screen.js'
import { jobsPanel } from '../service-jobs.js'
import { serviceKeysPanel } from '../service-keys.js'

const keyFilter = wire.serviceKeyQuery.pick({ customerRef: true })
const keyName = wire.serviceKeyInput.pick({ name: true })

export const serviceScreen: Screen = {
  path: '/services/:serviceId',
  async show(visit) {
    const { context, url } = visit
    const service = await getNamedService(context.db, visit.param('serviceId'))
    const { customerRef } = parseInput(keyFilter, Object.fromEntries(url.searchParams))
    return {
      title: service.title,
      note: `${service.productName} · ${service.id}`,
      controls: (
        <>
          <a href={pricingPath(service.productRef)}>Pricing page</a>
          <a class="button plain" href={pathTo('services', service.id, 'settings')}>
            Settings
          </a>
        </>
      ),
      body: (
        <>
          <Endpoints context={context} service={service} />
          {await serviceKeysPanel(visit, service.id, customerRef)}
          <IssueKey visit={visit} customerRef={customerRef} />
          {await jobsPanel(visit, service.id)}
        </>
      ),
    }
  },

  actions: {
    'issue-service-key': {
      done: 'The service key has been issued.',
      run: ({ param, fields, act }) =>
        act(async (tx) => {
          const customerRef = await readCustomerField(tx.db, fields)
          const input = {
            ...parseInput(keyName, fields),
            customerRef,
            serviceId: param('serviceId'),
          }
          const { reference, key } = await issueServiceKey(tx, input)
          return { action: `Issued the service key ${reference}`, customerRef, secret: key }
        }),
    },
    'revoke-service-key': {
      done: 'The service key has been revoked.',
      run: ({ fields, act }) =>
        act(async (tx) => {
          const reference = parseInput(wire.identifier, fields.reference)
          const { customerRef } = await revokeServiceKey(tx, reference)
          return { action: `Revoked the service key ${reference}`, customerRef }
        }),
    },
  },
}

function Endpoints({ context, service }: { context: Context; service: Service }) {
  return (
    <Panel title="Invoke URLs">
      <dl class="facts stacked">
        {service.endpoints.map(({ id, url }) => (
          <Fact label={id} notes={<small>Forwards to {shownUrl(url)}</small>}>
            <code class="copy">{invokeUrl(context, service, id)}</code>
          </Fact>
        ))}
      </dl>
      <details>
        <summary>An example call</summary>
        <ExampleCall context={context} service={service} />
      </details>
    </Panel>
  )
}

function IssueKey({ visit, customerRef }: { visit: Visit; customerRef: string | undefined }) {
  const typed = visit.typed('issue-service-key')
  return (
    <Panel title="Issue a key">
      <ActionForm visit={visit} name="issue-service-key">
        <div class="fields roomy">
          <CustomerField value={typed?.customer ?? customerRef} />
          <Field
            label="Name of the key"
            name="name"
            value={typed?.name}
            hint="Optional. They see it."
          />
        </div>
        <button type="submit">Issue key</button>
      </ActionForm>
    </Panel>
  )
}
