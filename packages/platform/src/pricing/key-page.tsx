import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { unloadKeys } from '../keys/carried-keys.js'
import { type License, liveLicenses } from '../licenses/license.js'
import { Fact } from '../pages/facts.js'
import { seeOther, sendPage } from '../pages/layout.js'
import { LicenseFacts, LicenseStatus, newKey } from '../pages/license-parts.js'
import { entranceTo } from '../portal/entrance.js'
import { LICENSES, portalPath, SERVICES, withDone } from '../portal/paths.js'
import { findSignedInCustomer } from '../sign-in/customers.js'
import { pricingPath } from './paths.js'
import type { Shelf } from './shelf.js'

/** Shows a new license key once, and from then on only which key the customer has. */
export async function sendKeyPage(
  context: Context,
  http: HttpContext,
  { product, isLicensed, hasService }: Shelf,
): Promise<Response> {
  const hasPaid = http.req.query('done') === 'checkout'
  // People make their own service keys, in the portal.
  if (!isLicensed) return seeOther(hasPaid ? withDone(SERVICES, 'checkout') : portalPath(SERVICES))

  const signedIn = await findSignedInCustomer(context, http)
  if (!signedIn) return seeOther(entranceTo(portalPath(LICENSES)))
  const licenses = await liveLicenses(context.db, signedIn.customer.reference, product.reference)
  const { keys, setCookie } = unloadKeys(context, http, licenses)
  const [fresh] = keys
  const license = fresh?.stored ?? licenses.at(-1)
  if (!license) return seeOther(pricingPath(product.reference))

  const { purchase } = license
  const body = (
    <>
      <h1>Your key for {product.name}</h1>
      {hasPaid && purchase && <p class="done">You are all set, on {purchase.terms.name}.</p>}
      {fresh ? (
        await newKey(context, license, fresh.key)
      ) : (
        <KnownKey license={license} now={context.clock.now()} />
      )}
      {purchase?.terms.creditsPerUnit !== undefined && (
        <p class="note">
          This plan pays for calls from your balance. <a href={portalPath()}>Add credit</a>
        </p>
      )}
      <a class="back" href={portalPath(LICENSES)}>
        See your devices, or replace a lost key
      </a>
      {hasService && (
        <a class="back" href={portalPath(SERVICES)}>
          Make a service key, to call it over HTTP
        </a>
      )}
    </>
  )
  return sendPage(context, { title: 'Your license key', layout: 'roomy', setCookie, body })
}

function KnownKey({ license, now }: { license: License; now: number }) {
  return (
    <>
      <p>
        You already have a key, and you keep it: it follows your plan, so your client needs no
        change. We cannot show it again.
      </p>
      <dl class="facts">
        <LicenseFacts license={license} />
        <Fact label="Status">
          <LicenseStatus license={license} now={now} />
        </Fact>
      </dl>
    </>
  )
}
