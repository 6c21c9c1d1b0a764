-- Up Migration

-- Null in what an earlier reader stored, until `kvartal reread` has read it again.
alter table raw.statement_lines
    add column unit text,
    add column scale numeric,
    add column decimals integer,
    add column heading text,
    add column section text,
    add column section_position integer,
    add column sign integer not null default 1;
