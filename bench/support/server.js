// A process under load. Given a `database` it runs a platform, and given `users` an MCP server.
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { CATALOG } from './books.js'
import { withoutBooks } from './no-books.js'

const settings = JSON.parse(process.argv[2])
const ready = {}
let { connection, noBooks } = settings

if (settings.database) {
  const { database } = settings
  const platform = await startPlatform({ database, catalog: CATALOG, sandbox: true })
  const { near, far } = await withoutBooks(platform.connection)
  connection = platform.connection
  noBooks = near
  ready.connection = { apiKey: platform.secretKey, apiBaseUrl: platform.url }
  ready.noBooks = far
  ready.consoleUrl = platform.consoleUrl
}
if (settings.users) {
  const { serveTools } = await import('./mcp-tools.js')
  const payees = { real: createSolvaPay(connection), noBooks: createSolvaPay(noBooks) }
  ready.port = await serveTools(payees, settings.users)
}

process.on('message', () => process.send(process.memoryUsage()))
process.on('disconnect', () => process.exit())
process.on('SIGTERM', () => process.exit())
process.send(ready)
