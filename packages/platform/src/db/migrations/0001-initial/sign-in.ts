export const SIGN_IN = `
create table sign_ins (
  hash text primary key,
  purpose text not null,
  email text not null,
  code_hash text not null,
  salt text not null,
  proof_hash text unique,
  attempts integer not null,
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
create index browser_sessions_by_subject on browser_sessions (subject);

create table portal_links (
  hash text primary key,
  customer_ref text not null references customers (reference),
  product_ref text references products (reference),
  expires_at bigint not null
);
create index portal_links_by_customer on portal_links (customer_ref);
create index portal_links_by_age on portal_links (expires_at);

create table console_links (
  hash text primary key,
  actor text not null,
  expires_at bigint not null
);
`
