import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { RequestError } from '../../errors.js'
import { parseInput } from '../../http/route.js'
import { ACCESS_TOKEN_SECONDS } from '../../oauth/access-tokens.js'
import { listConnections, revokeConnection } from '../../oauth/connections.js'
import { Form } from '../../pages/forms.js'
import { Empty, Panel, shortDate } from '../../pages/parts.js'
import { Table } from '../../pages/table.js'
import type { PortalPage } from '../page.js'
import { portalPath, withDone } from '../paths.js'

export const clientsPage: PortalPage = {
  path: '/clients',
  label: 'Clients',
  done: {
    revoked: `That client is disconnected. Its access ends within ${ACCESS_TOKEN_SECONDS / 60} minutes.`,
  },

  async show({ context, customer, session }) {
    return {
      title: 'Connected clients',
      note: 'The apps and assistants that you have allowed to make calls on your account.',
      body: (
        <Panel title="With access">
          <Table
            label="Connected clients"
            rows={await listConnections(context, customer.reference)}
            empty={
              <Empty title="Nothing is connected">
                An app appears here once you have signed in from it, and allowed it.
              </Empty>
            }
            columns={[
              {
                heading: 'Client',
                kind: 'prose',
                cell: ({ clientName, resource, createdAt, usedAt }) => (
                  <>
                    {clientName}
                    <small>{resource}</small>
                    <small>
                      Connected {shortDate(createdAt)}
                      {usedAt !== null && ` · last active ${shortDate(usedAt)}`}
                    </small>
                  </>
                ),
              },
              {
                heading: 'Revoke',
                kind: 'action',
                cell: ({ reference, clientName }) => (
                  <Form
                    session={session}
                    action={portalPath('/clients/revoke')}
                    hidden={{ reference }}
                  >
                    <button type="submit" class="danger" aria-label={`Revoke ${clientName}`}>
                      Revoke
                    </button>
                  </Form>
                ),
              },
            ]}
          />
        </Panel>
      ),
    }
  },

  actions: {
    async revoke({ customer }, { fields, write }) {
      const { reference } = parseInput(z.object({ reference: wire.identifier }), fields)
      const wasConnected = await write((tx) =>
        revokeConnection(tx.db, customer.reference, reference),
      )
      if (wasConnected) return withDone('/clients', 'revoked')
      throw new RequestError(404, 'connection_not_found', 'That client is not connected.')
    },
  },
}
