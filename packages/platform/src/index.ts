export {
  type Catalog,
  type CatalogDocument,
  CatalogError,
  type CatalogProblem,
  readCatalog,
} from './catalog/file/index.js'
export type { PlatformConnection } from './connection.js'
export { type AuditDifference, type AuditReport, auditLedger } from './ledger/audit.js'
export {
  type Platform,
  type PlatformOptions,
  startPlatform,
} from './start.js'
export type { Clock } from './time.js'
