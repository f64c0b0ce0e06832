import * as wire from '@solvapay/core/wire'
import { notFound, RequestError } from '../../errors.js'
import { parseInput } from '../../http/route.js'
import { deactivate } from '../../licenses/activations.js'
import { lockLicense, revokeLicense } from '../../licenses/keys.js'
import { findLicense } from '../../licenses/license.js'
import { Fact } from '../../pages/facts.js'
import {
  devicesOf,
  FreeDeviceButton,
  LicenseFacts,
  LicenseStatus,
  productNameOf,
} from '../../pages/license-parts.js'
import { Panel, shortDate } from '../../pages/parts.js'
import { OwnerLink } from '../license-list.js'
import { ActionForm, Confirmed } from '../parts.js'
import type { Screen } from '../screen.js'

export const licenseScreen: Screen = {
  path: '/licenses/keys/:keyRef',
  async show(visit) {
    const { context } = visit
    const keyRef = visit.param('keyRef')
    const license = await findLicense(context.db, 'reference', keyRef)
    if (!license) throw notFound('License key', keyRef)
    const { revokedAt } = license
    const devices = await devicesOf(context, license, (activation) => (
      <ActionForm visit={visit} name="free-device" hidden={{ activationId: activation.id }}>
        <FreeDeviceButton activation={activation} />
      </ActionForm>
    ))
    return {
      title: `Key ending in ${license.last4}`,
      note: keyRef,
      controls: <LicenseStatus license={license} now={context.clock.now()} />,
      body: (
        <>
          <Panel title="Details">
            <dl class="facts">
              <Fact label="Customer">
                <OwnerLink license={license} />
              </Fact>
              <Fact label="Product">{await productNameOf(context, license)}</Fact>
              <LicenseFacts license={license} />
              {revokedAt !== null && <Fact label="Revoked">{shortDate(revokedAt)}</Fact>}
            </dl>
            {revokedAt === null && (
              <Confirmed
                visit={visit}
                name="revoke-license"
                label="Revoke"
                warning="It stops working for good. The plan goes on, so its owner can get another key: to end their access, cancel the plan too."
              />
            )}
          </Panel>
          {revokedAt === null && (
            <Panel title="Devices" aside={<small>{devices.count}</small>}>
              {devices.table}
            </Panel>
          )}
        </>
      ),
    }
  },

  actions: {
    'revoke-license': {
      done: 'The license key has been revoked.',
      run: ({ param, act }) =>
        act(async (tx) => {
          const license = await lockLicense(tx, param('keyRef'))
          await revokeLicense(tx, license)
          const { reference, customerRef } = license
          return { action: `Revoked the license key ${reference}`, customerRef }
        }),
    },
    'free-device': {
      done: 'The device has been freed.',
      run: ({ param, fields, act }) =>
        act(async (tx) => {
          const license = await lockLicense(tx, param('keyRef'))
          const device = { activation_id: parseInput(wire.identifier, fields.activationId) }
          if (!(await deactivate(tx, license, device))) {
            throw new RequestError(404, 'activation_not_found', 'That device is already freed.')
          }
          const { reference, customerRef } = license
          return { action: `Freed a device of the license key ${reference}`, customerRef }
        }),
    },
  },
}
