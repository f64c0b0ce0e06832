export const OAUTH = `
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
  expires_at bigint not null,
  created_at bigint not null
);
create index oauth_clients_by_age on oauth_clients (expires_at);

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
create index oauth_grants_by_client on oauth_grants (client_id);

create table oauth_refresh_tokens (
  hash text primary key,
  grant_ref text not null references oauth_grants (reference) on delete cascade,
  used_at bigint,
  expires_at bigint not null
);
create index oauth_refresh_tokens_by_grant on oauth_refresh_tokens (grant_ref);
create index oauth_refresh_tokens_by_age on oauth_refresh_tokens (expires_at);
`
