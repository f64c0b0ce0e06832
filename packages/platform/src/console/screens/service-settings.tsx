import {
  changeService,
  checkEndpoints,
  deleteService,
  replaceSecret,
} from '../../gateway/services.js'
import { Panel } from '../../pages/parts.js'
import { getNamedService } from '../../pages/service-parts.js'
import { ActionForm, Confirmed, pathTo } from '../parts.js'
import type { Screen } from '../screen.js'
import { formValuesOf, readServiceForm, ServiceFields } from '../service-form.js'

export const serviceSettingsScreen: Screen = {
  path: '/services/:serviceId/settings',
  async show(visit) {
    const service = await getNamedService(visit.context.db, visit.param('serviceId'))
    const saved = formValuesOf({ ...service.settings, name: service.title })
    return {
      title: `Settings of ${service.title}`,
      note: `A service of ${service.productName}. Its product cannot be changed.`,
      controls: <a href={pathTo('services', service.id)}>See its keys and jobs</a>,
      body: (
        <>
          <Panel title="Service">
            <ActionForm visit={visit} name="save-service">
              <ServiceFields values={visit.typed('save-service') ?? saved} />
              <button type="submit">Save</button>
            </ActionForm>
          </Panel>
          <Panel title="Secret and removal">
            <Confirmed
              visit={visit}
              name="replace-service-secret"
              label="Replace the secret"
              warning="The old one stops working at once. Calls, reports and completions fail until your backend has the new one."
            />
            <Confirmed
              visit={visit}
              name="delete-service"
              label="Delete service"
              warning="Every key of it is revoked, for good. Jobs that it has accepted may still end, and be charged."
            />
          </Panel>
        </>
      ),
    }
  },

  actions: {
    'save-service': {
      done: 'The service has been saved.',
      async run({ context, param, fields, act }) {
        const changes = readServiceForm(fields)
        await checkEndpoints(context, changes)
        return act(async (tx) => {
          const { id } = await changeService(tx, param('serviceId'), changes)
          return { action: `Changed the service ${id}` }
        })
      },
    },
    'replace-service-secret': {
      done: 'The service has a new secret.',
      run: ({ param, act }) =>
        act(async (tx) => {
          const { id, secret } = await replaceSecret(tx, param('serviceId'))
          return { action: `Replaced the secret of the service ${id}`, secret }
        }),
    },
    'delete-service': {
      done: 'The service has been deleted.',
      run: ({ param, act }) =>
        act(async (tx) => {
          const { id } = await deleteService(tx, param('serviceId'))
          return { action: `Deleted the service ${id}` }
        }),
      next: () => pathTo('services'),
    },
  },
}
