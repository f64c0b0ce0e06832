export const CATALOG = `
create table products (
  reference text primary key,
  name text not null,
  search_name text not null,
  details text not null,
  status text not null,
  source text not null,
  created_at bigint not null,
  updated_at bigint not null
);

create table plans (
  product_ref text not null references products (reference),
  reference text not null,
  position integer not null,
  terms text not null,
  status text not null,
  is_default integer not null check (is_default in (0, 1)),
  source text not null,
  created_at bigint not null,
  updated_at bigint not null,
  primary key (product_ref, reference)
);
create unique index plans_one_default on plans (product_ref) where is_default = 1;
`
