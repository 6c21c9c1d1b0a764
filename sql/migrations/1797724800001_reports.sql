-- Up Migration

create extension if not exists vector;

create table raw.state (
    key text primary key,
    value text not null
);

-- Empty beside the embedded database, which keeps its blobs as files.
create table raw.blobs (
    key text primary key,
    bytes bytea not null
);

create table raw.companies (
    id text primary key,
    name text not null,
    aliases text[] not null default '{}',
    tickers text[] not null default '{}',
    isins text[] not null default '{}',
    currency text,
    mfn_slug text,
    mfn_entity_id text,
    ir_url text,
    listed boolean not null default false
);

create table raw.metrics (
    key text primary key,
    position integer not null,
    column_name text not null,
    name_sv text not null,
    name_en text not null,
    kind text not null,
    unit text not null,
    is_additive boolean not null
);

-- The id is the SHA-256 of the PDF, which is what stops duplicates.
create table raw.reports (
    id text primary key,
    source text not null,
    url text,
    company_id text references raw.companies,
    period_end date,
    months_into_year integer,
    type text,
    language text not null,
    currency text not null,
    page_count integer not null,
    published_on date,
    is_correction boolean not null default false,
    -- What a person assigned outlives every later reading of the file.
    is_company_assigned boolean not null default false,
    is_period_assigned boolean not null default false,
    created_at timestamptz not null default now()
);
create index on raw.reports (company_id, period_end);

create table raw.report_urls (
    url text primary key,
    file_id text not null,
    fetched_at timestamptz not null default now()
);
create index on raw.report_urls (file_id);

create table raw.candidates (
    report_id text not null references raw.reports on delete cascade,
    metric text not null,
    tier text not null,
    ordinal integer not null,
    basis text,
    period_end date not null,
    months integer,
    value numeric not null,
    step numeric not null,
    currency text,
    page integer not null,
    box double precision[] not null,
    label text not null,
    header text not null,
    printed text not null,
    form text not null,
    accepted boolean not null,
    confidence text not null,
    reason text not null,
    checks text[] not null,
    definition text,
    citation text,
    primary key (report_id, metric, tier, ordinal)
);
create unique index on raw.candidates (report_id, metric, basis, period_end) where accepted;

create table raw.metric_outcomes (
    report_id text not null references raw.reports on delete cascade,
    metric text not null,
    outcome text not null check (outcome in ('found', 'unresolved', 'not_reported')),
    reader_version text not null,
    tiers_tried text[] not null,
    primary key (report_id, metric)
);

-- Never updated but to be undone, and never touched by an extraction.
create table raw.corrections (
    id uuid primary key,
    company_id text not null references raw.companies,
    period_end date not null,
    metric text not null,
    basis text not null,
    action text not null check (action in ('confirm', 'pick', 'set', 'not_reported')),
    value numeric,
    months integer,
    currency text,
    report_id text references raw.reports,
    page integer,
    box double precision[],
    label text,
    printed text,
    teaches_label boolean not null default false,
    reason text not null,
    created_at timestamptz not null default clock_timestamp(),
    undone_at timestamptz,
    check ((action = 'not_reported') = (value is null))
);
create index on raw.corrections (company_id, period_end);

-- Companies whose mart rows are out of date. Rows are only added, so a writer never waits for a rebuild.
create table raw.stale_companies (
    company_id text not null
);
