export {
  type Catalog,
  type CatalogDocument,
  CatalogError,
  type CatalogProblem,
  readCatalog,
} from './catalog/file/index.js'
export type { PlatformConnection } from './connection.js'
export { type ConsoleLinkOptions, createConsoleLink } from './console/links.js'
export { SetupError } from './errors.js'
export { createSecretKey, listSecretKeys, revokeSecretKey } from './keys/manage.js'
export type { SecretKeyInfo } from './keys/secret-keys.js'
export { type AuditDifference, type AuditReport, auditLedger } from './ledger/audit.js'
export type { Mail } from './mail/mailer.js'
export {
  type BackupOptions,
  type BackupReport,
  backUpDatabase,
  restoreDatabase,
} from './operations/backup.js'
export type { CopyProgress } from './operations/copy/copy-tables.js'
export { type CopyOptions, type CopyReport, copyDatabase } from './operations/copy-database.js'
export type { PlatformOptions } from './options.js'
export type { StripeSettings } from './payments/stripe/settings.js'
export { type Platform, startPlatform } from './start.js'
export type { Clock } from './time.js'
