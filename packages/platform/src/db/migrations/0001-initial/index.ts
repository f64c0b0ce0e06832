import { type Migration, sql } from 'kysely'
import { isPostgres } from '../../dialect.js'
import { BILLING } from './billing.js'
import { CATALOG } from './catalog.js'
import { CONSOLE } from './console.js'
import { GATEWAY } from './gateway.js'
import { KEYS } from './keys.js'
import { LEDGER } from './ledger.js'
import { LICENSES } from './licenses.js'
import { OAUTH } from './oauth.js'
import { OUTBOX } from './outbox.js'
import { PLATFORM } from './platform.js'
import { QUOTES } from './quotes.js'
import { SIGN_IN } from './sign-in.js'

// Plain SQL that both databases read alike. The file of the same name in db/tables says what the
// columns mean. Databases have been made from this, so a change to the schema is a new migration.

/** Each comes after those that it refers to. */
const SUBJECTS = [
  PLATFORM,
  CATALOG,
  LEDGER,
  BILLING,
  OUTBOX,
  GATEWAY,
  KEYS,
  LICENSES,
  QUOTES,
  SIGN_IN,
  OAUTH,
  CONSOLE,
]

const APPEND_ONLY_POSTGRES = [
  `create function refuse_entry_change() returns trigger language plpgsql as $$
   begin raise exception 'Ledger entries are only ever appended'; end $$`,
  `create trigger entries_append_only before update or delete or truncate on entries
   for each statement execute function refuse_entry_change()`,
]

const APPEND_ONLY_SQLITE = ['update', 'delete'].map(
  (change) => `create trigger entries_no_${change} before ${change} on entries
   begin select raise(abort, 'Ledger entries are only ever appended'); end`,
)

export const initialSchema: Migration = {
  async up(db) {
    const tables = SUBJECTS.flatMap((subject) => subject.split(';').filter((part) => part.trim()))
    const triggers = isPostgres(db) ? APPEND_ONLY_POSTGRES : APPEND_ONLY_SQLITE
    for (const statement of [...tables, ...triggers]) await sql.raw(statement).execute(db)
  },
}
