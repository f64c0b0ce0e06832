export const OUTBOX = `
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
  attempt_log text not null,
  due_at bigint,
  leased_until bigint not null,
  created_at bigint not null
);
create index webhook_deliveries_log on webhook_deliveries (endpoint_ref, sequence);
create index webhook_deliveries_due on webhook_deliveries (due_at) where due_at is not null;
create index webhook_deliveries_pending on webhook_deliveries (endpoint_ref, sequence)
  where due_at is not null;
create index webhook_deliveries_in_turn on webhook_deliveries (endpoint_ref, customer_ref, sequence)
  where due_at is not null and failures = 0;
create index webhook_deliveries_by_age on webhook_deliveries (created_at);

create table mails (
  reference text primary key,
  sequence bigint not null,
  recipient text not null,
  subject text not null,
  text text not null,
  failures integer not null,
  created_at bigint not null,
  due_at bigint,
  expires_at bigint not null
);
create index mails_by_recipient on mails (recipient, sequence);
create index mails_due on mails (due_at) where due_at is not null;
`
