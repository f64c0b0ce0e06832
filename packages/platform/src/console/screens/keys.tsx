import * as wire from '@solvapay/core/wire'
import { parseInput } from '../../http/route.js'
import { issueSecretKey, readSecretKeys, revokeKey } from '../../keys/secret-keys.js'
import { Field } from '../../pages/forms.js'
import { Empty, Panel, Status, shortDate } from '../../pages/parts.js'
import { Table } from '../../pages/table.js'
import { ActionForm, Confirmed } from '../parts.js'
import type { Screen } from '../screen.js'

export const keysScreen: Screen = {
  path: '/keys',
  label: 'Secret keys',
  show: async (visit) => ({
    title: 'Secret keys',
    note: 'A key can do everything in the API. Keep it on your server.',
    body: (
      <>
        <Panel title="Keys">
          <Table
            label="Secret keys"
            rows={await readSecretKeys(visit.context.db)}
            empty={
              <Empty title="No keys yet">
                Make one below, and give it to your server as SOLVAPAY_SECRET_KEY.
              </Empty>
            }
            columns={[
              {
                heading: 'Name',
                kind: 'prose',
                cell: ({ name, reference }) => (
                  <>
                    {name ?? 'Unnamed'}
                    <small>{reference}</small>
                  </>
                ),
              },
              { heading: 'Key', cell: ({ last4 }) => <code>sk_…{last4}</code> },
              {
                heading: 'Status',
                cell: ({ revokedAt }) => <Status value={revokedAt ? 'revoked' : 'active'} />,
              },
              { heading: 'Made', kind: 'number', cell: ({ createdAt }) => shortDate(createdAt) },
              {
                heading: 'Actions',
                kind: 'action',
                cell: ({ reference, revokedAt }) =>
                  !revokedAt && (
                    <Confirmed
                      visit={visit}
                      name="revoke-key"
                      hidden={{ reference }}
                      label="Revoke"
                      warning="Every server that uses it stops at once."
                    />
                  ),
              },
            ]}
          />
        </Panel>
        <Panel title="Make a key">
          <ActionForm visit={visit} name="create-key" class="row">
            <Field
              label="What it is for"
              name="name"
              value={visit.typed('create-key')?.name}
              required
            />
            <button type="submit">Make key</button>
          </ActionForm>
        </Panel>
      </>
    ),
  }),

  actions: {
    'create-key': {
      done: 'The key has been made.',
      run: ({ fields, act }) =>
        act(async (tx) => {
          const name = parseInput(wire.identifier.optional(), fields.name)
          const { reference, key } = await issueSecretKey(
            tx.db,
            tx.sandbox ? 'sandbox' : 'live',
            tx.clock.now(),
            name,
          )
          return { action: `Made the secret key ${reference}`, secret: key }
        }),
    },
    'revoke-key': {
      done: 'The key has been revoked.',
      run: ({ fields, act }) =>
        act(async (tx) => {
          const reference = parseInput(wire.identifier, fields.reference)
          await revokeKey(tx.db, reference, tx.clock.now())
          return { action: `Revoked the secret key ${reference}` }
        }),
    },
  },
}
