-- Up Migration

-- When each row of the synced marts last changed or went. A row of the wide mart has no metric or basis.
create table raw.mart_changes (
    relation text not null,
    company_id text not null,
    period_end date not null,
    metric text not null,
    basis text not null,
    -- Of the row's content. Null once it is removed.
    hash uuid,
    changed_at timestamptz not null,
    primary key (relation, company_id, period_end, metric, basis)
);

create index mart_changes_by_time on raw.mart_changes (changed_at);
