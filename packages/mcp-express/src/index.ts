export { buildAuthInfoFromBearer, McpBearerAuthError } from '@solvapay/mcp-core'
