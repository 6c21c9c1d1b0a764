-- Up Migration

-- Null when the change may concern any metric.
alter table raw.stale_companies add column metrics text[];
