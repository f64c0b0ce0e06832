import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import type { ProductRow } from '../db/schema.js'
import { unloadKeys } from '../licenses/carried-keys.js'
import { type License, liveLicenses } from '../licenses/license.js'
import { Fact } from '../pages/facts.js'
import { seeOther, sendPage } from '../pages/layout.js'
import { LicenseFacts, LicenseStatus, newKey } from '../pages/license-parts.js'
import { entranceTo } from '../portal/entrance.js'
import { LICENSES, portalPath } from '../portal/paths.js'
import { findSignedInCustomer } from '../sign-in/customers.js'
import { pricingPath } from './paths.js'

/** Shows a new key once, and from then on only which key the customer has. */
export async function sendKeyPage(
  context: Context,
  http: HttpContext,
  product: ProductRow,
): Promise<Response> {
  const signedIn = await findSignedInCustomer(context, http)
  if (!signedIn) return seeOther(entranceTo(portalPath(LICENSES)))
  const licenses = await liveLicenses(context.db, signedIn.customer.reference, product.reference)
  const { keys, setCookie } = unloadKeys(context, http, licenses)
  const [fresh] = keys
  const license = fresh?.license ?? licenses.at(-1)
  if (!license) return seeOther(pricingPath(product.reference))

  const { purchase } = license
  const body = (
    <>
      <h1>Your key for {product.name}</h1>
      {http.req.query('done') === 'checkout' && purchase && (
        <p class="done">You are all set, on {purchase.terms.name}.</p>
      )}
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
