import { findProduct } from '../catalog/store.js'
import type { Context } from '../context.js'
import type { CustomerKeyRow, Db, ServiceRow } from '../db/schema.js'
import { getService, type Service, serviceFromRow } from '../gateway/services.js'
import { shortDate } from './parts.js'

// What the portal and the console both show of a service.

export interface NamedService extends Service {
  /** Its own name, or else its product's. */
  title: string
  productName: string
}

export async function nameServices(db: Db, rows: ServiceRow[]): Promise<NamedService[]> {
  const products = await db.selectFrom('products').select(['reference', 'name']).execute()
  const names = new Map(products.map(({ reference, name }) => [reference, name]))
  return rows.map((row) => named(serviceFromRow(row), names.get(row.productRef)))
}

export async function getNamedService(db: Db, id: string): Promise<NamedService> {
  const service = await getService(db, id)
  return named(service, (await findProduct(db, service.productRef))?.name)
}

function named(service: Service, productName = service.productRef): NamedService {
  return { ...service, productName, title: service.name ?? productName }
}

export function invokeUrl({ url }: Context, service: Service, endpointId: string): string {
  return `${url}/api/service/${service.id}/endpoint/${endpointId}/invoke`
}

/** A command that calls the first endpoint. */
export function ExampleCall(props: { context: Context; service: Service; serviceKey?: string }) {
  const { context, service, serviceKey = '$SERVICE_KEY' } = props
  const [endpoint] = service.endpoints
  if (!endpoint) return null
  // A service that is priced by time takes no plain calls.
  const suffix = service.measurementType === 'PER_TIME_UNIT' ? '/async' : ''
  const lines = [
    `curl ${invokeUrl(context, service, endpoint.id)}${suffix}`,
    `-H "Authorization: Bearer ${serviceKey}"`,
    '-H "Content-Type: application/json"',
    "-d '{}'",
  ]
  return <pre class="copy">{lines.join(' \\\n  ')}</pre>
}

/** The cell that tells one key from another. */
export function KeySummary({ row }: { row: CustomerKeyRow }) {
  return (
    <>
      {row.name ?? 'Unnamed'}
      <small>
        <code>svc_…{row.last4}</code> · made {shortDate(row.createdAt)}
      </small>
    </>
  )
}
