// Puts the backend behind a sandbox platform, and lets a customer with funds for two calls make three.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { createBackend } from './backend.js'
import { countWords, indexBook } from './caller.js'

const productRef = 'prd_words'
const catalog = fileURLToPath(new URL('../solvapay.yaml', import.meta.url))
const platform = await startPlatform({ database: ':memory:', catalog, sandbox: true, port: 0 })
const solvaPay = createSolvaPay(platform.connection)

const server = createServer().listen(0, '127.0.0.1')
await once(server, 'listening')
const backendUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

try {
  const { serviceId, serviceSecret } = await solvaPay.createService({
    productRef,
    endpoints: [
      { id: 'count', url: `${backendUrl}/count` },
      { id: 'index', url: `${backendUrl}/index` },
    ],
  })
  server.on('request', createBackend(platform.url, serviceSecret))

  const { customerRef } = await solvaPay.createCustomer({ email: 'ann@example.com' })
  await solvaPay.assignCredits({ customerRef, credits: 1000 })
  await solvaPay.activatePlan({ customerRef, productRef, planRef: 'pln_metered' })
  const { key } = await solvaPay.createServiceKey({ customerRef, serviceId })
  const access = { apiUrl: platform.url, serviceId, serviceKey: key }

  console.log('A call:', await countWords(access, 'Three small words'))
  console.log('A job:', await indexBook(access, ['Wrens sing', 'Owls hoot', 'Wrens nest']))
  console.log('With no funds left:', await countWords(access, 'One more'))

  const direct = await fetch(`${backendUrl}/count`, { method: 'POST' })
  console.log('Around the gateway:', direct.status, await direct.text())
} finally {
  await platform.close()
  server.close()
}
