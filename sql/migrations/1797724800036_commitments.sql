-- Up Migration

create table raw.commitments (
    report_id text not null references raw.reports on delete cascade,
    ordinal integer not null,
    kind text not null check (kind in ('guidance', 'target', 'covenant')),
    metric text,
    measure text not null check (measure in ('level', 'growth')),
    low numeric,
    high numeric,
    currency text,
    for_period_end date,
    previous numeric,
    status text,
    qualifier text,
    quote text not null,
    page integer not null,
    box double precision[] not null,
    primary key (report_id, ordinal)
);

create table raw.ratings (
    report_id text not null references raw.reports on delete cascade,
    ordinal integer not null,
    agency text not null,
    rating text not null,
    outlook text,
    previous_rating text,
    quote text not null,
    page integer not null,
    box double precision[] not null,
    primary key (report_id, agency)
);

-- The report's own words on its events, one-off items, dividend and outlook.
create table raw.excerpts (
    report_id text not null references raw.reports on delete cascade,
    ordinal integer not null,
    topic text not null,
    metrics text[] not null,
    quote text not null,
    page integer not null,
    box double precision[] not null,
    primary key (report_id, ordinal)
);
