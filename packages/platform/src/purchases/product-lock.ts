import { isPostgres } from '../db/dialect.js'
import type { Db } from '../db/schema.js'

/**
 * Keeps a product from being deleted until the transaction ends, and answers whether it still
 * exists. After that a purchase protects it: a product that has been bought is only deactivated.
 */
export async function keepProduct(trx: Db, reference: string): Promise<boolean> {
  const query = trx.selectFrom('products').select('status').where('reference', '=', reference)
  const product = await (isPostgres(trx) ? query.forShare() : query).executeTakeFirst()
  return product !== undefined && product.status !== 'deleted'
}
