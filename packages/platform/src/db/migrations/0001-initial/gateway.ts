export const GATEWAY = `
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
  dispatch_due_at bigint,
  attempts integer not null,
  credits bigint not null check (credits >= 0),
  created_at bigint not null,
  ended_at bigint,
  due_at bigint not null,
  progress text not null,
  request text,
  result text
);
create index jobs_to_dispatch on jobs (dispatch_due_at) where dispatch_due_at is not null;
create index jobs_due on jobs (due_at);
create index jobs_by_service on jobs (service_id, created_at);
`
