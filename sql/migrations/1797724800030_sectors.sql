-- Up Migration

-- The built-in sectors come from the seeds, which leave a sector that a person has chosen alone.
alter table raw.companies add column sector text, add column is_sector_chosen boolean not null default false;
