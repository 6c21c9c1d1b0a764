-- Up Migration

-- Every row of every table that has periods. A row's cells stay together, since they are always read together.
create table raw.printed_rows (
    report_id text not null references raw.reports on delete cascade,
    position integer not null,
    page integer not null,
    table_number integer not null,
    table_title text not null,
    statement text,
    section text not null,
    part text not null,
    label text not null,
    scope text not null,
    unit text not null,
    currency text,
    is_unit_assumed boolean not null,
    is_additive boolean not null,
    refused text[] not null,
    cells jsonb not null,
    -- A build sets these two.
    series_id text,
    metric text,
    primary key (report_id, position)
);

-- What named series give a metric where the reader found nothing. A build fills it.
create table raw.named_figures (
    report_id text not null references raw.reports on delete cascade,
    metric text not null,
    basis text not null,
    period_end date not null,
    months integer,
    value numeric not null,
    step numeric not null,
    currency text,
    page integer not null,
    box double precision[] not null,
    label text not null,
    printed text not null,
    proof text not null,
    reason text not null,
    reason_code text not null,
    primary key (report_id, metric, basis, period_end)
);
