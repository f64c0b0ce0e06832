import { canonicalUrl, isLoopback } from '@solvapay/core'
import { detailsOf } from '../catalog/store.js'
import type { Context } from '../context.js'
import type { OAuthClientRow } from '../db/schema.js'
import { OAuthError } from './errors.js'

/** A server that a token is for. */
export interface Target {
  resource: string
  /** Unknown for a loopback server that a sandbox's catalog does not list. */
  productName: string | undefined
}

/** The server that a client means by `asked`, which real clients omit, cut to its origin, or end with a slash. */
export async function resolveTarget(
  context: Context,
  client: OAuthClientRow,
  asked: string | undefined,
): Promise<Target> {
  const products = await productsOf(context, client)
  const listed = products.flatMap(({ name, resources }) =>
    resources.map((resource): Target => ({ resource, productName: name })),
  )
  const wanted = meantResource(client, asked)

  const exact = listed.find(({ resource }) => resource === wanted)
  if (exact) return exact
  const candidates = listed.filter(({ resource }) => !wanted || namesResource(wanted, resource))
  const [only] = candidates
  if (only && candidates.every(({ resource }) => resource === only.resource)) return only

  if (wanted && context.sandbox && isLoopback(new URL(wanted))) {
    return { resource: wanted, productName: products.length === 1 ? products[0]?.name : undefined }
  }
  if (only) {
    throw new OAuthError('invalid_target', "The resource parameter must be the server's whole URL.")
  }
  // Many clients hide the refusal, and it is the merchant who can mend it.
  context.log.warn(
    { resource: wanted, productRef: client.productRef },
    "a sign-in was refused, because its server is not among a product's resources in the catalog",
  )
  throw new OAuthError(
    'invalid_target',
    `Nobody can sign in to ${wanted ?? 'this server'} until the merchant lists it under its product's resources.`,
  )
}

/** Whether what a client sent is this resource, or its origin. */
export function namesResource(asked: string, resource: string): boolean {
  const canonical = canonicalUrl(asked)
  return canonical === resource || canonical === new URL(resource).origin
}

function meantResource(client: OAuthClientRow, asked: string | undefined): string | undefined {
  if (client.resource && (asked === undefined || namesResource(asked, client.resource))) {
    return client.resource
  }
  if (asked === undefined) return undefined
  const canonical = canonicalUrl(asked)
  if (canonical) return canonical
  throw new OAuthError('invalid_target', 'resource must be an http or https URL with no query.')
}

/** A product that has left sale still counts: its customers keep what they bought. */
async function productsOf({ db }: Context, { productRef }: OAuthClientRow) {
  const all = db.selectFrom('products').selectAll().where('status', '!=', 'deleted')
  const rows = await (productRef ? all.where('reference', '=', productRef) : all)
    .orderBy('createdAt')
    .orderBy('reference')
    .execute()
  return rows.map(({ name, details }) => {
    const { resources = [] } = detailsOf({ details })
    return { name, resources }
  })
}
