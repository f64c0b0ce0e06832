/** A state of the database that is no request's doing, and that passes. */
export type Outage = 'storage_full' | 'database_unavailable'

/** SQLite reports a quota or a limit on a file's size as a failed write. 53100 is PostgreSQL's. */
const NO_ROOM = /^(SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE)|53100)$/
/** Locked for too long, out of connections, shutting down or starting up. */
const NOT_SERVING = /^(SQLITE_BUSY\w*|53300|57P0[1-3])$/
/** What `pg` says, with no code, to the statements that follow a lost connection. */
const AFTER_LOSS = 'Client has encountered a connection error'

const connectionFaults = new WeakSet<Error>()

/** A socket's error does not say whose socket it was, so the driver notes those of the database. */
export function noteConnectionFault(error: unknown): void {
  if (error instanceof Error) connectionFaults.add(error)
}

export function outageOf(error: unknown): Outage | undefined {
  if (!(error instanceof Error)) return undefined
  const code = 'code' in error ? String(error.code) : ''
  if (NO_ROOM.test(code)) return 'storage_full'
  const isUnreachable = connectionFaults.has(error) || error.message.startsWith(AFTER_LOSS)
  return isUnreachable || NOT_SERVING.test(code) ? 'database_unavailable' : undefined
}
