import { type Migration, sql } from 'kysely'
import { isPostgres } from '../dialect.js'
import { ACCESS_TABLES } from './0001-access.js'
import { CONSOLE_TABLES } from './0001-console.js'
import { GATEWAY_TABLES } from './0001-gateway.js'
import { LICENSE_TABLES } from './0001-licenses.js'
import { QUOTE_TABLES } from './0001-quotes.js'

// Plain SQL that both databases read alike. db/schema.ts says what the columns mean.
const TABLES = `
create table platform (
  id integer primary key check (id = 1),
  mode text not null,
  currency text not null,
  merchant text not null,
  stripe_mode text,
  sandbox_secret_key text,
  sandbox_webhook_secret text,
  clock_offset bigint not null,
  clock_target bigint,
  created_at bigint not null
);

create table secret_keys (
  reference text primary key,
  hash text not null unique,
  name text,
  last4 text not null,
  created_at bigint not null,
  revoked_at bigint
);

create table idempotency_keys (
  key text primary key,
  fingerprint text not null,
  result text,
  created_at bigint not null
);

create table products (
  reference text primary key,
  name text not null,
  search_name text not null,
  details text not null,
  status text not null,
  source text not null,
  created_at bigint not null,
  updated_at bigint not null
);

create table plans (
  product_ref text not null references products (reference),
  reference text not null,
  position integer not null,
  terms text not null,
  status text not null,
  is_default integer not null,
  source text not null,
  created_at bigint not null,
  updated_at bigint not null,
  primary key (product_ref, reference)
);
create unique index plans_one_default on plans (product_ref) where is_default = 1;

create table customers (
  reference text primary key,
  email text not null unique,
  external_ref text unique,
  name text not null,
  telephone text,
  metadata text,
  created_at bigint not null,
  deleted_at bigint
);
create index customers_by_age on customers (created_at);

create table wallets (
  customer_ref text primary key references customers (reference),
  balance bigint not null,
  held bigint not null,
  entry_count bigint not null,
  recharge_below bigint,
  recharge_at bigint,
  recharge_for bigint,
  cap_per_call bigint,
  cap_per_day bigint,
  cap_per_month bigint,
  spend_day bigint not null,
  day_spend bigint not null,
  spend_month bigint not null,
  month_spend bigint not null,
  untallied integer not null,
  closed_at bigint,
  constraint wallet_covers_its_holds check (held >= 0 and balance >= held)
);
create index wallets_to_tally on wallets (untallied) where untallied = 1;
create index wallets_to_recharge on wallets (recharge_at) where recharge_at is not null;

create table allowances (
  customer_ref text not null,
  key text not null,
  used bigint not null check (used >= 0),
  held bigint not null check (held >= 0),
  notices integer not null,
  ends_at bigint,
  primary key (customer_ref, key)
);
create index allowances_by_end on allowances (customer_ref, ends_at);

create table holds (
  customer_ref text not null,
  id text not null,
  status text not null,
  product_ref text not null,
  purchase_ref text not null,
  tool text,
  meter_name text,
  units bigint not null,
  allowance_key text,
  allowance_limit bigint,
  credits_per_unit bigint,
  allowance_units bigint not null,
  credits bigint not null,
  captured_units bigint,
  captured_credits bigint,
  unbilled_units bigint,
  created_at bigint not null,
  expires_at bigint not null,
  -- The id leads because the SDK's ids grow with time, so that new rows share a page.
  primary key (id, customer_ref)
);
create index holds_open on holds (customer_ref, expires_at) where status = 'open';

create table entries (
  customer_ref text not null,
  sequence bigint not null,
  reference text not null,
  kind text not null,
  credits bigint not null,
  balance_after bigint not null check (balance_after >= 0),
  units bigint not null,
  allowance_key text,
  allowance_units bigint not null,
  unbilled_units bigint not null,
  unbilled_credits bigint not null,
  outcome text,
  product_ref text,
  purchase_ref text,
  payment_ref text,
  hold_id text,
  idempotency_key text,
  tool text,
  meter_name text,
  description text,
  details text,
  created_at bigint not null,
  primary key (customer_ref, sequence)
);
create unique index entries_by_key on entries (customer_ref, idempotency_key)
  where idempotency_key is not null;

create table purchases (
  reference text primary key,
  customer_ref text not null references customers (reference),
  product_ref text not null references products (reference),
  plan_ref text not null,
  terms text not null,
  status text not null,
  origin text not null,
  funding text,
  payment_ref text,
  pack_count integer not null check (pack_count >= 0),
  pack_units bigint not null check (pack_units >= 0),
  started_at bigint not null,
  trial_ends_at bigint,
  cycle_anchor bigint not null,
  paid_until bigint,
  due_at bigint,
  overdue_since bigint,
  retry_at bigint,
  failed_renewals integer not null,
  cancelled_at bigint,
  cancellation_reason text,
  ended_at bigint,
  replaced_at bigint
);
create index purchases_by_customer on purchases (customer_ref, started_at);
create index purchases_by_product on purchases (product_ref, started_at);
create index purchases_due on purchases (due_at) where due_at is not null;
create unique index purchases_one_current on purchases (customer_ref, product_ref)
  where replaced_at is null;

create table checkout_sessions (
  id text primary key,
  customer_ref text not null references customers (reference),
  product_ref text references products (reference),
  plan_ref text,
  purpose text not null,
  opened_by text not null,
  gate_state text,
  viewed_at bigint,
  return_url text,
  status text not null,
  created_at bigint not null,
  expires_at bigint not null
);
create index checkout_sessions_by_age on checkout_sessions (created_at);
create index checkout_sessions_open on checkout_sessions (customer_ref, expires_at)
  where status = 'open';

create table customer_sessions (
  hash text primary key,
  customer_ref text not null references customers (reference),
  product_ref text references products (reference),
  expires_at bigint not null
);
create index customer_sessions_by_customer on customer_sessions (customer_ref);

create table payers (
  customer_ref text primary key references customers (reference),
  processor_customer_id text not null,
  card text,
  test_outcome text not null
);

create table payments (
  reference text primary key,
  customer_ref text not null references customers (reference),
  purpose text not null,
  channel text not null,
  amount bigint not null check (amount >= 0),
  status text not null,
  details text not null,
  checkout_session_id text references checkout_sessions (id),
  purchase_ref text references purchases (reference),
  processor_id text unique,
  processor_page_id text,
  failure_reason text,
  reversed_amount bigint not null check (reversed_amount between 0 and amount),
  reclaimed_credits bigint not null check (reclaimed_credits >= 0),
  reclaimed_units bigint not null check (reclaimed_units >= 0),
  check_at bigint,
  expires_at bigint not null,
  attempted_at bigint,
  settled_at bigint,
  created_at bigint not null
);
create index payments_by_customer on payments (customer_ref, created_at);
create index payments_by_settlement on payments (settled_at);
create index payments_by_session on payments (checkout_session_id);
create index payments_to_check on payments (check_at) where check_at is not null;

create table reversals (
  reference text primary key,
  payment_ref text not null references payments (reference),
  customer_ref text not null,
  kind text not null,
  amount bigint not null,
  status text not null,
  processor_id text unique,
  reason text,
  failure_reason text,
  check_at bigint,
  created_at bigint not null
);
create index reversals_by_payment on reversals (payment_ref);
create index reversals_to_check on reversals (check_at) where check_at is not null;

create table auto_recharges (
  customer_ref text primary key references customers (reference),
  status text not null,
  threshold bigint not null,
  amount bigint not null,
  monthly_cap bigint,
  failures integer not null,
  updated_at bigint not null
);

create table balance_warnings (
  customer_ref text primary key references customers (reference),
  warned_at bigint not null
);

create table webhook_endpoints (
  reference text primary key,
  url text not null,
  format text not null,
  enabled_events text not null,
  secret text not null,
  previous_secret text,
  previous_secret_expires_at bigint,
  created_at bigint not null
);

-- No key to the endpoint: removing one must never fail a payment that is just announcing itself.
create table webhook_deliveries (
  reference text primary key,
  endpoint_ref text not null,
  sequence bigint not null,
  event_id text not null,
  event_type text not null,
  customer_ref text not null,
  payload text not null,
  secret text,
  status text not null,
  failures integer not null,
  attempts text not null,
  due_at bigint,
  leased_until bigint not null,
  created_at bigint not null
);
create index webhook_deliveries_log on webhook_deliveries (endpoint_ref, sequence);
create index webhook_deliveries_due on webhook_deliveries (endpoint_ref, sequence) where due_at is not null;
create index webhook_deliveries_in_turn on webhook_deliveries (endpoint_ref, customer_ref, sequence)
  where due_at is not null and failures = 0;
create index webhook_deliveries_by_age on webhook_deliveries (created_at)
`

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
    const triggers = isPostgres(db) ? APPEND_ONLY_POSTGRES : APPEND_ONLY_SQLITE
    const tables = [
      TABLES,
      GATEWAY_TABLES,
      ACCESS_TABLES,
      CONSOLE_TABLES,
      LICENSE_TABLES,
      QUOTE_TABLES,
    ].flatMap((part) => part.split(';'))
    for (const statement of [...tables, ...triggers]) {
      await sql.raw(statement).execute(db)
    }
  },
}
