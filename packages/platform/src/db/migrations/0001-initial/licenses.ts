export const LICENSES = `
create table projects (
  product_ref text primary key references products (reference),
  project_key text not null unique,
  command text,
  upstream_url text,
  upstream_headers text not null,
  session_secret text not null
);

create table activations (
  id text primary key,
  key_ref text not null references customer_keys (reference),
  slot text not null,
  instance_name text not null,
  instance_id text not null,
  created_at bigint not null,
  last_seen_at bigint not null,
  unique (key_ref, slot)
);

create table promised_keys (
  checkout_session_id text primary key references checkout_sessions (id),
  key text not null
);
`
