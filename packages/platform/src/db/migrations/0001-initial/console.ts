export const CONSOLE = `
create table tallies (
  customer_ref text primary key references customers (reference),
  entry_count bigint not null,
  last_active_day bigint not null
);

create table daily_usage (
  day bigint not null,
  product_ref text not null,
  tool text not null,
  calls bigint not null,
  paid_calls bigint not null,
  credits bigint not null,
  primary key (day, product_ref, tool)
);

create table active_days (
  day bigint not null,
  previous_day bigint not null,
  customers bigint not null,
  primary key (day, previous_day)
);

create table daily_gates (
  day bigint not null,
  state text not null,
  gates bigint not null,
  primary key (day, state)
);

create table admin_actions (
  reference text primary key,
  sequence bigint not null,
  actor text not null,
  address text not null,
  action text not null,
  customer_ref text,
  created_at bigint not null
);
create index admin_actions_in_order on admin_actions (sequence);
`
