// A paid call writes these tables, so each index and foreign key on them is paid for on every call.
export const LEDGER = `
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
  recharge_due_at bigint,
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
create index wallets_to_recharge on wallets (recharge_due_at) where recharge_due_at is not null;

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
create index holds_uncharged on holds (expires_at) where status in ('released', 'expired');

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
`
