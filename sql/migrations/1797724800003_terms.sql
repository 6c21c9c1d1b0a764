-- Up Migration

-- The column has no fixed dimension: each model's vectors are compared only with that model's.
create table raw.definition_embeddings (
    model text not null,
    text_hash text not null,
    metric text not null,
    embedding vector not null,
    primary key (model, text_hash)
);
-- Every match reads every vector, so they are kept in the row where they fit.
alter table raw.definition_embeddings alter embedding set storage main;

create function raw.match_metric_definitions(query_embedding vector, embedding_model text, match_count integer default 3)
returns table (key text, similarity double precision)
language sql stable
as $$
    select metric, max(1 - (embedding <=> query_embedding))
    from raw.definition_embeddings
    where model = embedding_model
    group by metric
    order by 2 desc, 1
    limit match_count
$$;

-- What each report's glossary says about a metric.
create table raw.report_terms (
    report_id text not null references raw.reports on delete cascade,
    metric text not null,
    label text not null,
    definition text not null,
    page integer not null,
    similarity double precision not null,
    model text not null,
    primary key (report_id, metric)
);

create table raw.unmapped_labels (
    report_id text not null references raw.reports on delete cascade,
    label text not null,
    primary key (report_id, label)
);
