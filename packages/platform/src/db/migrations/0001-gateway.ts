// The part of the first schema that db/gateway-schema.ts describes.
export const GATEWAY_TABLES = `
create table services (
  id text primary key,
  product_ref text not null references products (reference),
  secret text not null,
  settings text not null,
  last_timestamp bigint not null,
  created_at bigint not null,
  deleted_at bigint
);

create table jobs (
  id text primary key,
  service_id text not null references services (id),
  endpoint_id text not null,
  customer_ref text not null references customers (reference),
  status text not null,
  pricing text not null,
  fingerprint text not null,
  timestamp bigint not null,
  dispatch_at bigint,
  attempts integer not null,
  credits bigint not null,
  created_at bigint not null,
  ended_at bigint,
  due_at bigint not null,
  progress text not null,
  request text,
  result text
);
create index jobs_to_dispatch on jobs (dispatch_at) where dispatch_at is not null;
create index jobs_due on jobs (due_at);
create index jobs_by_service on jobs (service_id, created_at)
`
