import type { LicenseRefusal } from '@solvapay/core'
import type { Child } from 'hono/jsx'
import { findProduct } from '../catalog/store.js'
import type { Context } from '../context.js'
import type { ActivationRow } from '../db/schema.js'
import { activationsOf } from '../licenses/activations.js'
import { type License, refusalOf, tierOf } from '../licenses/license.js'
import { clientConfig, findProject } from '../licenses/projects.js'
import { Fact } from './facts.js'
import { Empty, formatCount, Status, shortDate, Time } from './parts.js'
import { Table } from './table.js'

// What the pricing page, the portal and the console all show of a license key.

export function MaskedKey({ license }: { license: License }) {
  return <code>VEND-…-{license.last4}</code>
}

const STATUSES: Partial<Record<LicenseRefusal, string>> = {
  key_revoked: 'revoked',
  key_expired: 'expired',
}

export function LicenseStatus({ license, now }: { license: License; now: number }) {
  const refusal = refusalOf(license, now)
  return <Status value={refusal ? (STATUSES[refusal] ?? 'inactive') : 'active'} />
}

export async function productNameOf({ db }: Context, { productRef }: License): Promise<string> {
  return (await findProduct(db, productRef))?.name ?? productRef
}

/** Rows of a `<dl class="facts">`. */
export function LicenseFacts({ license }: { license: License }) {
  const terms = license.purchase?.terms
  return (
    <>
      <Fact label="Key">
        <MaskedKey license={license} />
      </Fact>
      <Fact label="Plan">{terms ? `${terms.name} (${tierOf(terms)} tier)` : 'None'}</Fact>
      <Fact label="Issued">{shortDate(license.createdAt)}</Fact>
    </>
  )
}

/** A key at the one moment that its owner sees it, with what to paste. */
export async function newKey(context: Context, license: License, key: string) {
  const project = await findProject(context.db, 'productRef', license.productRef)
  const productName = await productNameOf(context, license)
  return (
    <>
      <p role="status">
        Copy it now: it is not shown again. We have also mailed it to{' '}
        <strong>{license.email}</strong>.
      </p>
      <pre class="secret key">{key}</pre>
      <p>Add this to the configuration of your MCP client, and restart the client.</p>
      <pre class="copy">{clientConfig(context, project, productName, key)}</pre>
    </>
  )
}

/** The devices that use a key, and how many may. `action` gives the form that frees one. */
export async function devicesOf(
  { db }: Context,
  license: License,
  action: (activation: ActivationRow) => Child,
): Promise<{ count: string; table: Child }> {
  const activations = await activationsOf(db, license.reference)
  const limit = license.purchase?.terms.maxActivations
  const inUse = formatCount(activations.length)
  return {
    count: limit === undefined ? `${inUse} in use` : `${inUse} of ${formatCount(limit)} in use`,
    table: (
      <Table
        label={`Devices of the key ending in ${license.last4}`}
        rows={activations}
        empty={<Empty title="No devices">One appears here when a client activates the key.</Empty>}
        columns={[
          {
            heading: 'Device',
            kind: 'prose',
            cell: ({ instanceName, createdAt, lastSeenAt }) => (
              <>
                {instanceName}
                <small>
                  Activated {shortDate(createdAt)} · last started <Time at={lastSeenAt} /> UTC
                </small>
              </>
            ),
          },
          { heading: 'Actions', kind: 'action', cell: action },
        ]}
      />
    ),
  }
}

export function FreeDeviceButton({ activation }: { activation: ActivationRow }) {
  return (
    <button type="submit" class="plain" aria-label={`Free slot of ${activation.instanceName}`}>
      Free slot
    </button>
  )
}
