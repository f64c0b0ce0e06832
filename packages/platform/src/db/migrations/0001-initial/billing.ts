export const BILLING = `
create table purchases (
  reference text primary key,
  customer_ref text not null references customers (reference),
  product_ref text not null references products (reference),
  plan_ref text not null,
  terms text not null,
  status text not null,
  origin text not null,
  funding text,
  -- No foreign key: payments point here, and tables that form a cycle cannot be copied in order.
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
  renewal_failures integer not null,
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
create index purchases_by_age on purchases (started_at);
create index purchases_priced on purchases (ended_at) where funding is not null;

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
create index checkout_sessions_expired on checkout_sessions (expires_at) where status = 'expired';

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
  due_at bigint,
  expires_at bigint not null,
  attempted_at bigint,
  settled_at bigint,
  created_at bigint not null
);
create index payments_by_customer on payments (customer_ref, created_at);
create index payments_by_settlement on payments (settled_at);
create index payments_by_session on payments (checkout_session_id);
create index payments_due on payments (due_at) where due_at is not null;
create index payments_by_age on payments (created_at);

create table reversals (
  reference text primary key,
  payment_ref text not null references payments (reference),
  customer_ref text not null references customers (reference),
  kind text not null,
  amount bigint not null check (amount >= 0),
  status text not null,
  processor_id text unique,
  reason text,
  failure_reason text,
  due_at bigint,
  created_at bigint not null
);
create index reversals_by_payment on reversals (payment_ref);
create index reversals_due on reversals (due_at) where due_at is not null;
create index reversals_by_age on reversals (created_at);

create table auto_recharges (
  customer_ref text primary key references customers (reference),
  status text not null,
  threshold bigint not null check (threshold >= 0),
  amount bigint not null check (amount >= 0),
  monthly_cap bigint,
  failures integer not null,
  updated_at bigint not null
);

create table balance_warnings (
  customer_ref text primary key references customers (reference),
  warned_at bigint not null
);
`
