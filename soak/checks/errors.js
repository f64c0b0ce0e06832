/** What a platform may log: its database was away, or had no time for it. */
const OUTAGE_CODES = /^(57P0[123]|25P03|ECONNREFUSED|ECONNRESET|EPIPE|SQLITE_BUSY.*)$/
/** `pg` gives these no code. */
const OUTAGE_MESSAGES = /^Connection terminated|is not queryable$|^timeout exceeded when trying/

export function* surprises({ facts }) {
  for (const { type, id, error } of facts) {
    if (type === 'surprise') yield `${id} got ${error}`
  }
}

/** A client takes any 500 for an outage, so only the log shows a deadlock or a broken rule. */
export function* platformErrors({ loggedErrors }) {
  for (const { code, message } of loggedErrors) {
    if (!OUTAGE_CODES.test(code) && !OUTAGE_MESSAGES.test(message)) {
      yield `a platform logged: ${message}`
    }
  }
}
