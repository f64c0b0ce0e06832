import { openConsole } from './console.js'
import { bySql } from './database.js'
import { gatewayAt, startBackend } from './gateway.js'
import { PORTAL, startPortal } from './portal.js'
import { PRODUCT } from './sandbox.js'

export const SERVICE_KEYS = `${PORTAL}/services`

export const serviceKeyIn = (text) => /svc_self_[0-9a-f]{32}/.exec(text)?.[0]
export const serviceSecretIn = (text) => /svc_self_secret_[0-9a-f]{32}/.exec(text)?.[0]

/** A sandbox with a backend that is not yet a service, and a customer who has nothing. */
export async function startServicePages(options) {
  const shop = await startPortal(options)
  const { platform, database, solvaPay, api } = shop
  const backend = await startBackend()
  const endpoints = [{ id: 'run', url: `${backend.url}/run` }]
  const gateway = (credentials) => gatewayAt(platform.url, credentials, backend)

  return {
    ...shop,
    backend,
    gateway,
    admin: await openConsole(platform.consoleUrl),
    addService: (extra) =>
      solvaPay.createService({ productRef: PRODUCT, name: 'Renderer', endpoints, ...extra }),
    services: async () => (await api.ok('GET', '/services')).services,
    keys: async () => (await api.ok('GET', '/service-keys')).serviceKeys,
    /** The status of a call with this key. */
    callWith: async (serviceId, key) => (await gateway({ serviceId, key }).invoke()).status,
    /** Whether a table that a form's result passes through holds this text. */
    async isStored(text) {
      const tables = ['customer_keys', 'idempotency_keys', 'admin_actions']
      const rows = await Promise.all(
        tables.map((table) => bySql(database, `select * from ${table}`)),
      )
      return JSON.stringify(rows).includes(text)
    },
  }
}
