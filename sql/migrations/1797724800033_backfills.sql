-- Up Migration

-- A backfill is one run. Its id is the run's.
create table raw.backfills (
    id text primary key,
    -- The same request finds an unfinished backfill again.
    request jsonb not null,
    -- Whoever started it last works on it, and any other gives way. Null when it is stopped.
    driver text,
    driven_by text not null check (driven_by in ('command', 'server', 'inngest')),
    resumed_at timestamptz not null default clock_timestamp(),
    progressed_at timestamptz not null default clock_timestamp(),
    finished_at timestamptz
);

create table raw.backfill_quarters (
    backfill_id text not null references raw.backfills on delete cascade,
    company_id text not null references raw.companies,
    period_end date not null,
    -- It may be the company's newest report, and so goes before all history.
    is_urgent boolean not null,
    failures integer not null default 0,
    not_before timestamptz,
    throttled_by text,
    -- Set when its report is handed on to be read: the event's data, and the turn that sends it.
    published jsonb,
    turn text,
    result text,
    settled_at timestamptz,
    primary key (backfill_id, company_id, period_end)
);
create index on raw.backfill_quarters ((published ->> 'file'));

alter table raw.runs add column backfill_id text;
create index on raw.runs (backfill_id) where backfill_id is not null;
