// The part of the first schema that db/access-schema.ts describes.
export const ACCESS_TABLES = `
create table customer_keys (
  reference text primary key,
  kind text not null,
  hash text not null unique,
  last4 text not null,
  name text,
  customer_ref text not null references customers (reference),
  product_ref text not null references products (reference),
  service_id text references services (id),
  deactivated_for text,
  created_at bigint not null,
  revoked_at bigint
);
create index customer_keys_by_customer on customer_keys (customer_ref, product_ref);
create index customer_keys_by_service on customer_keys (service_id, created_at) where service_id is not null;
create index customer_keys_by_age on customer_keys (kind, created_at);

create table rate_limits (
  key text not null,
  ends_at bigint not null,
  count integer not null,
  primary key (key)
);
create index rate_limits_by_age on rate_limits (ends_at);

create table mails (
  reference text primary key,
  sequence bigint not null,
  recipient text not null,
  subject text not null,
  text text not null,
  failures integer not null,
  queued_at bigint not null,
  due_at bigint,
  expires_at bigint not null
);
create index mails_by_recipient on mails (recipient, sequence);
create index mails_due on mails (due_at) where due_at is not null;

create table sign_ins (
  hash text primary key,
  purpose text not null,
  email text not null,
  code_hash text not null,
  salt text not null,
  proof_hash text unique,
  tries integer not null,
  expires_at bigint not null
);
create index sign_ins_by_age on sign_ins (expires_at);

create table browser_sessions (
  hash text primary key,
  area text not null,
  subject text not null,
  email text,
  expires_at bigint not null
);
create index browser_sessions_by_age on browser_sessions (expires_at);

create table signing_keys (
  generation integer primary key,
  jwk text not null,
  activated_at bigint,
  published_until bigint
);

create table oauth_clients (
  id text primary key,
  name text not null,
  secret_hash text,
  redirect_uris text not null,
  product_ref text references products (reference),
  resource text,
  fresh_until bigint,
  expires_at bigint,
  created_at bigint not null
);
create index oauth_clients_unused on oauth_clients (expires_at) where expires_at is not null;

create table oauth_grants (
  reference text primary key,
  customer_ref text not null references customers (reference),
  client_id text not null references oauth_clients (id),
  resource text not null,
  scope text not null,
  code_hash text not null unique,
  code_challenge text not null,
  redirect_uri text not null,
  created_at bigint not null,
  used_at bigint,
  expires_at bigint not null
);
create index oauth_grants_by_customer on oauth_grants (customer_ref);
create index oauth_grants_by_age on oauth_grants (expires_at);

create table oauth_refresh_tokens (
  hash text primary key,
  grant_ref text not null references oauth_grants (reference) on delete cascade,
  used_at bigint,
  expires_at bigint not null
);
create index oauth_refresh_tokens_by_grant on oauth_refresh_tokens (grant_ref);
create index oauth_refresh_tokens_by_age on oauth_refresh_tokens (expires_at)
`
