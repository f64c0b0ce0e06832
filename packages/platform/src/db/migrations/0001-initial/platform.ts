export const PLATFORM = `
create table platform (
  id integer primary key check (id = 1),
  mode text not null check (mode in ('sandbox', 'live')),
  currency text not null,
  merchant text not null,
  stripe_mode text check (stripe_mode in ('test', 'live')),
  sandbox_secret_key text,
  sandbox_webhook_secret text,
  clock_offset bigint not null check (clock_offset >= 0),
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
  created_at bigint not null,
  due_at bigint
);
create index idempotency_keys_due on idempotency_keys (due_at) where due_at is not null;

create table rate_limits (
  key text primary key,
  ends_at bigint not null,
  count integer not null
);
create index rate_limits_by_age on rate_limits (ends_at);
`
