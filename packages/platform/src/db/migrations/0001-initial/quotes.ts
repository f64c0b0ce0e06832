export const QUOTES = `
create table quote_requests (
  id text primary key,
  product_ref text not null references products (reference),
  email text not null,
  customer_ref text not null references customers (reference),
  status text not null,
  awaits_documents integer not null check (awaits_documents in (0, 1)),
  questions integer not null,
  turn integer not null,
  attempts integer not null,
  work_due_at bigint,
  tier text,
  price bigint check (price >= 0),
  payment_method text,
  approval_id text unique,
  code_hash text,
  consent text,
  payment_ref text references payments (reference),
  reviewer text,
  created_at bigint not null,
  paid_at bigint,
  ended_at bigint,
  due_at bigint,
  erased_at bigint
);
create index quote_requests_by_email on quote_requests (email, paid_at);
create index quote_requests_by_status on quote_requests (status, created_at);
create index quote_requests_to_work on quote_requests (product_ref, work_due_at)
  where work_due_at is not null;
create index quote_requests_due on quote_requests (due_at) where due_at is not null;
create index quote_requests_by_age on quote_requests (created_at);
create index quote_requests_paid on quote_requests (paid_at) where paid_at is not null;

create table quote_messages (
  request_id text not null references quote_requests (id),
  sequence integer not null,
  kind text not null,
  created_at bigint not null,
  content text not null,
  primary key (request_id, sequence)
);

create table attachments (
  id text primary key,
  request_id text not null references quote_requests (id),
  sequence integer not null,
  name text not null,
  mime text not null,
  size bigint not null,
  hash text not null,
  unique (request_id, sequence)
);

create table attachment_chunks (
  attachment_id text not null references attachments (id),
  sequence integer not null,
  data bytea not null,
  primary key (attachment_id, sequence)
);

create table invoice_accounts (
  email text primary key,
  monthly_limit bigint not null check (monthly_limit >= 0)
);
`
