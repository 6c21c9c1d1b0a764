-- Up Migration

-- Each import of prices or rates, and each removal of prices, so that it can be undone.
create table raw.imports (
    id uuid primary key,
    kind text not null check (kind in ('prices', 'price_removal', 'rates')),
    -- The file's name, or whose prices were removed.
    source text not null,
    added integer not null,
    replaced integer not null,
    created_at timestamptz not null default clock_timestamp(),
    undone_at timestamptz
);

-- Null in what an earlier release imported.
alter table raw.share_prices add column import_id uuid, add column line integer;

-- A price as it was before an import replaced it, or a removal took it away.
create table raw.replaced_prices (
    replaced_by uuid not null references raw.imports,
    like raw.share_prices,
    primary key (replaced_by, company_id, share_class, price_date),
    foreign key (company_id) references raw.companies
);

-- A day's rates as they were before an import. Null for a day that it added.
create table raw.replaced_rates (
    replaced_by uuid not null references raw.imports,
    rate_date date not null,
    per_euro jsonb,
    primary key (replaced_by, rate_date)
);
