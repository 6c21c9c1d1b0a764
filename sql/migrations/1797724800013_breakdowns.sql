-- Up Migration

-- One printed cell of a table whose members add up to a total.
create table raw.breakdown_cells (
    report_id text not null references raw.reports on delete cascade,
    breakdown text not null,
    split integer not null,
    position integer not null,
    member text not null,
    is_remainder boolean not null,
    from_date date,
    to_date date,
    metric text not null,
    period_end date not null,
    basis text not null,
    months integer,
    value numeric not null,
    currency text,
    tier text not null,
    proof text not null,
    page integer not null,
    box double precision[] not null,
    printed text not null,
    -- The heading that names its metric.
    label text not null,
    -- The printed total that it is part of, and the group's metric that this total was tied to.
    total_label text,
    total_value numeric,
    total_box double precision[],
    tied_to text,
    primary key (report_id, breakdown, split, position, metric, period_end, basis)
);

-- An analyst's decision about one member's figure. It names the member, so it survives a new reading of the report.
create table raw.member_corrections (
    id uuid primary key,
    company_id text not null references raw.companies,
    period_end date not null,
    breakdown text not null,
    member_key text not null,
    -- Only where two splits have a member of that name.
    split integer,
    metric text not null,
    basis text not null,
    action text not null check (action in ('confirm', 'set', 'not_reported')),
    value numeric,
    printed text,
    reason text not null,
    created_at timestamptz not null default clock_timestamp(),
    undone_at timestamptz,
    check ((action = 'not_reported') = (value is null))
);
