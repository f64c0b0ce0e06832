// A process under load. Given a `database` it runs a platform, and given `users` an MCP server.
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { CATALOG } from './books.js'

const { database, connection, users } = JSON.parse(process.argv[2])
const platform = database && (await startPlatform({ database, catalog: CATALOG, sandbox: true }))
const ready = { connection: connection ?? { apiKey: platform.secretKey, apiBaseUrl: platform.url } }
ready.consoleUrl = platform?.consoleUrl
if (users) {
  const { serveTools } = await import('./mcp-tools.js')
  ready.port = await serveTools(createSolvaPay(platform?.connection ?? connection), users)
}

process.on('message', () => process.send(process.memoryUsage()))
process.on('disconnect', () => process.exit())
process.on('SIGTERM', () => process.exit())
process.send(ready)
