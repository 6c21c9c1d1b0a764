-- Up Migration

-- What has changed: one stored table, or '*' for any of them. With no source, every model is rebuilt for the company.
alter table raw.stale_companies
    add column source text,
    add column from_date date;
