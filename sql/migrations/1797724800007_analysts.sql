-- Up Migration

alter table raw.companies
    add column status text not null default 'active' check (status in ('active', 'delisted', 'removed')),
    add column groups text[] not null default '{}';

alter table raw.metrics
    add column definition_sv text,
    add column definition_en text,
    add column better text,
    add column is_volatile boolean not null default false,
    add column is_further boolean not null default false,
    add column can_be_negative boolean not null default true;

-- The corrections that one decision made, so that they are undone together.
alter table raw.corrections add column decision_id uuid;

create table raw.share_prices (
    company_id text not null references raw.companies,
    price_date date not null,
    price numeric not null check (price > 0),
    currency text not null,
    primary key (company_id, price_date)
);
