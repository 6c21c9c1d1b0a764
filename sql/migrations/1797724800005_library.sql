-- Up Migration

-- A collection's own tables are made on first use, when the dimension of its vectors is known.
create table raw.collections (
    name text primary key,
    schema_name text not null,
    table_name text not null,
    chunking text not null,
    chunk_size integer not null,
    chunk_overlap integer not null,
    embedding_model text not null,
    embedding_url text,
    database_url text,
    metadata jsonb not null default '{}',
    unique nulls not distinct (database_url, schema_name, table_name)
);

-- Reports that have been offered to the default collection. One that is removed from it stays removed.
create table raw.indexed_reports (
    report_id text primary key references raw.reports on delete cascade
);

create table raw.questions (
    id text primary key references raw.runs,
    route text not null,
    answer jsonb not null,
    feedback smallint check (feedback in (0, 1)),
    feedback_comment text
);
