import * as wire from '@solvapay/core/wire'
import type { Context } from '../../context.js'
import { notFound } from '../../errors.js'
import { issueServiceKey, revokeServiceKey } from '../../gateway/keys.js'
import { parseInput } from '../../http/route.js'
import { carryKeyTo, unloadKeys } from '../../keys/carried-keys.js'
import { Empty, Panel } from '../../pages/parts.js'
import { ExampleCall, type NamedService } from '../../pages/service-parts.js'
import type { PortalPage } from '../page.js'
import { portalPath, SERVICES, withDone } from '../paths.js'
import { servicePanel } from '../service-panel.js'
import { servicesOfferedTo } from '../services.js'

const keyForm = wire.serviceKeyInput.omit({ customerRef: true })

export const servicesPage: PortalPage = {
  path: SERVICES,
  label: 'Service keys',
  done: { checkout: 'You are all set.', revoked: 'That key is revoked.' },

  async isRelevant({ context, customer }) {
    return (await servicesOfferedTo(context, customer.reference)).length > 0
  },

  async show(visit) {
    const { context, http, customer } = visit
    const offered = await servicesOfferedTo(context, customer.reference)
    const own = offered.flatMap(({ service, keys }) => keys.map(({ hash }) => ({ hash, service })))
    const { keys, setCookie } = unloadKeys(context, http, own)
    return {
      title: 'Service keys',
      note: 'A key lets a program call a service at your expense, so keep it as you would a password.',
      setCookie,
      body: (
        <>
          {keys.map(({ stored, key }) => newKeyPanel(context, stored.service, key))}
          {await Promise.all(offered.map((one) => servicePanel(visit, one)))}
          {offered.length === 0 && (
            <div class="panel">
              <Empty title="There is no service to call">Nothing here needs a service key.</Empty>
            </div>
          )}
        </>
      ),
    }
  },

  actions: {
    async make({ context, http, customer }, { fields, write }) {
      const input = { ...parseInput(keyForm, fields), customerRef: customer.reference }
      const { key } = await write(async (tx) => {
        const offered = await servicesOfferedTo(tx, customer.reference)
        if (!offered.some(({ service }) => service.id === input.serviceId)) {
          throw notFound('Service', input.serviceId)
        }
        return issueServiceKey(tx, input)
      })
      return carryKeyTo(context, http, { nextUrl: portalPath(SERVICES), key })
    },

    async revoke({ customer }, { fields, write }) {
      const reference = parseInput(wire.identifier, fields.reference)
      await write((tx) => revokeServiceKey(tx, reference, customer.reference))
      return withDone(SERVICES, 'revoked')
    },
  },
}

function newKeyPanel(context: Context, service: NamedService, key: string) {
  return (
    <Panel title={`Your new key for ${service.title}`}>
      <p role="status">Copy it now: it is not shown again.</p>
      <pre class="secret">{key}</pre>
      <p>This makes a call with it, which is charged like any other:</p>
      <ExampleCall context={context} service={service} serviceKey={key} />
    </Panel>
  )
}
