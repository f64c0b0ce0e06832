export const KEYS = `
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
  revoked_at bigint,
  constraint only_service_keys_name_a_service check ((kind = 'service') = (service_id is not null))
);
create index customer_keys_by_customer on customer_keys (customer_ref, product_ref);
create index customer_keys_by_service on customer_keys (service_id, created_at) where service_id is not null;
create index customer_keys_by_age on customer_keys (kind, created_at);
`
