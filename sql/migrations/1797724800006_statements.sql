-- Up Migration

-- Null in what an earlier reader stored, until `kvartal reread` has read it again.
alter table raw.candidates add column proof text, add column sum jsonb;
alter table raw.reports add column proved_statements text[], add column is_property_report boolean;

create table raw.statement_lines (
    report_id text not null references raw.reports on delete cascade,
    statement text not null,
    position integer not null,
    label text not null,
    period_end date not null,
    basis text not null,
    months integer,
    value numeric not null,
    currency text,
    is_total boolean not null,
    is_proved boolean not null,
    metric text,
    part_of text,
    page integer not null,
    box double precision[] not null,
    primary key (report_id, statement, position, period_end, basis)
);
