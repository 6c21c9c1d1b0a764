-- Up Migration

create table raw.runs (
    id text primary key,
    kind text not null,
    source text not null,
    report_id text,
    status text not null check (status in ('running', 'completed', 'failed')),
    signal text,
    is_cached boolean not null default false,
    found text[] not null default '{}',
    missed text[] not null default '{}',
    notes text[] not null default '{}',
    artifacts jsonb not null default '{}',
    error text,
    started_at timestamptz not null default clock_timestamp(),
    finished_at timestamptz
);
create index on raw.runs (started_at);

create table raw.run_phases (
    run_id text not null references raw.runs on delete cascade,
    name text not null,
    started_at timestamptz not null,
    latency_ms integer not null,
    detail jsonb,
    error text,
    primary key (run_id, name)
);

-- The audit of paid calls, and their cache: a request whose hash is here is not sent again.
create table raw.model_calls (
    id uuid primary key,
    run_id text not null,
    report_id text,
    tier text not null,
    model text not null,
    request_hash text not null,
    response jsonb,
    error text,
    input_tokens integer not null,
    output_tokens integer not null,
    images integer not null,
    cost_usd numeric not null,
    latency_ms integer not null,
    created_at timestamptz not null default now()
);
create index on raw.model_calls (request_hash);
create index on raw.model_calls (run_id);
create index on raw.model_calls (report_id);
