-- Up Migration

-- Earlier releases stored only the ordinary share's prices, so the default also holds for a restored backup.
alter table raw.share_prices
    add column share_class text not null default 'ordinary',
    drop constraint share_prices_pkey,
    add primary key (company_id, share_class, price_date);

-- A day's reference rates as the European Central Bank gives them: units of each currency for one euro.
create table raw.exchange_rates (
    rate_date date primary key,
    per_euro jsonb not null check (per_euro ? 'SEK')
);
