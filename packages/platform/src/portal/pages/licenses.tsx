import * as wire from '@solvapay/core/wire'
import type { Context } from '../../context.js'
import { RequestError } from '../../errors.js'
import { parseInput } from '../../http/route.js'
import { carryKeyTo, unloadKeys } from '../../keys/carried-keys.js'
import { deactivate } from '../../licenses/activations.js'
import { issueFirstKey, lockLicense, replaceKey } from '../../licenses/keys.js'
import { type License, liveLicenses, refusalOf } from '../../licenses/license.js'
import { licensedProducts } from '../../licenses/projects.js'
import { ConfirmedForm, Form } from '../../pages/forms.js'
import {
  devicesOf,
  FreeDeviceButton,
  LicenseFacts,
  LicenseStatus,
  newKey,
  productNameOf,
} from '../../pages/license-parts.js'
import { Empty, Panel } from '../../pages/parts.js'
import { pricingPath } from '../../pricing/paths.js'
import type { PortalPage, Visit } from '../page.js'
import { LICENSES, portalPath, withDone } from '../paths.js'
import { heldPlans, type ProductOnSale } from '../plans.js'

export const licensesPage: PortalPage = {
  path: LICENSES,
  label: 'License keys',
  done: { freed: 'That device is freed, and another can take its place.' },

  async isRelevant({ context, customer }) {
    const licenses = await liveLicenses(context.db, customer.reference)
    return licenses.length > 0 || (await licensedHoldings(context, customer.reference)).length > 0
  },

  async show(visit) {
    const { context, http, customer } = visit
    const licenses = await liveLicenses(context.db, customer.reference)
    const { keys, setCookie } = unloadKeys(context, http, licenses)
    const keyless = (await licensedHoldings(context, customer.reference)).filter(
      ({ reference }) => !licenses.some(({ productRef }) => productRef === reference),
    )
    return {
      title: 'License keys',
      note: 'A key goes in the configuration of your MCP client, and follows your plan.',
      setCookie,
      body: (
        <>
          {await Promise.all(keys.map(({ stored, key }) => newKeyPanel(context, stored, key)))}
          {await Promise.all(licenses.map((license) => licensePanel(visit, license)))}
          {keyless.map((product) => (
            <KeylessPanel visit={visit} product={product} />
          ))}
          {licenses.length + keyless.length === 0 && (await nothingYet(context))}
        </>
      ),
    }
  },

  actions: {
    async issue({ context, http, customer }, { fields, write }) {
      const productRef = parseInput(wire.identifier, fields.productRef)
      const key = await write(async (tx) => {
        const products = await licensedHoldings(tx, customer.reference)
        if (!products.some(({ reference }) => reference === productRef)) {
          throw new RequestError(
            404,
            'purchase_not_found',
            'You have no plan that comes with this key.',
          )
        }
        return issueFirstKey(tx, { customerRef: customer.reference, productRef })
      })
      return carryKeyTo(context, http, { nextUrl: portalPath(LICENSES), key })
    },

    async replace(visit, { fields, write }) {
      const key = await write(async (tx) => replaceKey(tx, await lockOwn(tx, visit, fields)))
      return carryKeyTo(visit.context, visit.http, { nextUrl: portalPath(LICENSES), key })
    },

    async free(visit, { fields, write }) {
      await write(async (tx) => {
        const license = await lockOwn(tx, visit, fields)
        await deactivate(tx, license, {
          activation_id: parseInput(wire.identifier, fields.activationId),
        })
      })
      return withDone(LICENSES, 'freed')
    },
  },
}

function lockOwn(tx: Context, { customer }: Visit, fields: Record<string, string>) {
  return lockLicense(tx, parseInput(wire.identifier, fields.reference), customer.reference)
}

/** The products that are sold by key, and of which the customer has a plan now. */
async function licensedHoldings(context: Context, customerRef: string): Promise<ProductOnSale[]> {
  const products = await licensedProducts(context.db)
  if (products.length === 0) return []
  const plans = await heldPlans(context, customerRef)
  return products.filter(({ reference }) =>
    plans.some(({ purchase, isCurrent }) => isCurrent && purchase.productRef === reference),
  )
}

async function newKeyPanel(context: Context, license: License, key: string) {
  const title = `Your new key for ${await productNameOf(context, license)}`
  return <Panel title={title}>{await newKey(context, license, key)}</Panel>
}

async function licensePanel({ context, session }: Visit, license: License) {
  const { reference } = license
  const now = context.clock.now()
  const devices = await devicesOf(context, license, (activation) => (
    <Form
      session={session}
      action={portalPath(`${LICENSES}/free`)}
      hidden={{ reference, activationId: activation.id }}
    >
      <FreeDeviceButton activation={activation} />
    </Form>
  ))
  return (
    <Panel
      title={await productNameOf(context, license)}
      aside={<LicenseStatus license={license} now={now} />}
    >
      {refusalOf(license, now) && (
        <p class="note">
          This key opens nothing just now. It works again once you{' '}
          <a href={portalPath()}>have a plan that is paid up</a>.
        </p>
      )}
      <dl class="facts">
        <LicenseFacts license={license} />
      </dl>
      <h3>Devices: {devices.count}</h3>
      {devices.table}
      <ConfirmedForm
        session={session}
        action={portalPath(`${LICENSES}/replace`)}
        hidden={{ reference }}
        label="Replace key"
        warning="For a key that is lost, or that someone else has seen. It stops working and its devices are freed, so each of your clients needs the new one."
      />
    </Panel>
  )
}

function KeylessPanel({ visit, product }: { visit: Visit; product: ProductOnSale }) {
  return (
    <Panel title={product.name}>
      <p>Your plan comes with a license key, and you have none at the moment.</p>
      <Form
        session={visit.session}
        action={portalPath(`${LICENSES}/issue`)}
        hidden={{ productRef: product.reference }}
      >
        <button type="submit" aria-label={`Get a key for ${product.name}`}>
          Get a key
        </button>
      </Form>
    </Panel>
  )
}

async function nothingYet({ db }: Context) {
  const products = await licensedProducts(db)
  return (
    <div class="panel">
      <Empty title="You have no license key">
        {products.length === 0 && 'Nothing here needs one.'}
        {products.map(({ reference, name }) => (
          <div>
            <a href={pricingPath(reference)}>See the plans of {name}</a>
          </div>
        ))}
      </Empty>
    </div>
  )
}
