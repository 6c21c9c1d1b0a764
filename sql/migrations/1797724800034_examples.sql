-- Up Migration

-- What loading the examples brought, so that removing them takes nothing else.
-- The ids refer to no table, or a merge would pass an example company's mark on to a real one.
create table raw.examples (
    kind text not null check (kind in ('report', 'company', 'import')),
    id text not null,
    primary key (kind, id)
);
