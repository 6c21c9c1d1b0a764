-- Up Migration

-- Both are false in what an earlier reader stored, until `kvartal reread` has read it again.
alter table raw.reports
    add column is_published_after_close boolean not null default false,
    add column withdraws_dividend boolean not null default false;

-- The file gave the price less the dividends that were paid later.
alter table raw.share_prices add column is_dividend_adjusted boolean not null default false;
alter table raw.replaced_prices add column is_dividend_adjusted boolean not null default false;
