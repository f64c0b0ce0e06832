import type { Licensing } from '@solvapay/core'
import type * as wire from '@solvapay/core/wire'
import type * as z from 'zod'
import { getProduct } from '../catalog/store.js'
import type { Db, ProjectRow } from '../db/schema.js'
import type { Environment } from '../environment.js'
import { newSecret } from '../ids.js'
import { pricingPath } from '../pricing/paths.js'

export const PROXY_PATH = '/proxy'

export function pricingUrl({ url }: Environment, productRef: string): string {
  return url + pricingPath(productRef)
}

function proxyUrl({ url }: Environment, productRef: string): string {
  return `${url}${PROXY_PATH}/${encodeURIComponent(productRef)}/mcp`
}

export function findProject(
  db: Db,
  field: 'productRef' | 'projectKey',
  value: string,
): Promise<ProjectRow | undefined> {
  return db.selectFrom('projects').selectAll().where(field, '=', value).executeTakeFirst()
}

/** The products that are sold by license key, by name. */
export function licensedProducts(db: Db): Promise<{ reference: string; name: string }[]> {
  return db
    .selectFrom('projects')
    .innerJoin('products', 'products.reference', 'projects.productRef')
    .select(['reference', 'name'])
    .where('status', '!=', 'deleted')
    .orderBy('searchName')
    .execute()
}

/** A product has one project key, for ever: copies of the merchant's program carry it. */
export async function ensureProject(db: Db, productRef: string): Promise<ProjectRow> {
  await getProduct(db, productRef)
  await db
    .insertInto('projects')
    .values({
      productRef,
      projectKey: `vend_self_${newSecret()}`,
      command: null,
      upstreamUrl: null,
      upstreamHeaders: '{}',
      sessionSecret: newSecret(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return db
    .selectFrom('projects')
    .selectAll()
    .where('productRef', '=', productRef)
    .executeTakeFirstOrThrow()
}

/** The caller has had the upstream's URL checked by the address guard. */
export async function saveLicensing(
  db: Db,
  productRef: string,
  { command, upstream }: z.infer<typeof wire.licensingInput>,
): Promise<ProjectRow> {
  await ensureProject(db, productRef)
  return db
    .updateTable('projects')
    .set({
      command: command ?? null,
      upstreamUrl: upstream?.url ?? null,
      upstreamHeaders: JSON.stringify(upstream?.headers ?? {}),
    })
    .where('productRef', '=', productRef)
    .returningAll()
    .executeTakeFirstOrThrow()
}

export function licensingView(environment: Environment, project: ProjectRow): Licensing {
  const { productRef, projectKey, command, upstreamUrl, upstreamHeaders } = project
  const view = {
    projectKey,
    pricingUrl: pricingUrl(environment, productRef),
    command: command ?? undefined,
  }
  if (upstreamUrl === null) return view
  const upstream = { url: upstreamUrl, headerNames: Object.keys(JSON.parse(upstreamHeaders)) }
  return { ...view, proxyUrl: proxyUrl(environment, productRef), upstream }
}

/** What a customer pastes into their MCP client. */
export function clientConfig(
  environment: Environment,
  project: ProjectRow | undefined,
  productName: string,
  key: string,
): string {
  const name =
    productName
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'server'
  const [command, ...args] = wordsOf(project?.command ?? '')
  const server = project?.upstreamUrl
    ? {
        type: 'http',
        url: proxyUrl(environment, project.productRef),
        headers: { Authorization: `Bearer ${key}` },
      }
    : { ...(command && { command, args }), env: { VEND_LICENSE_KEY: key } }
  return JSON.stringify({ mcpServers: { [name]: server } }, null, 2)
}

/** Quotes keep a word together. A backslash is left alone, since it may be part of a Windows path. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'))
}
