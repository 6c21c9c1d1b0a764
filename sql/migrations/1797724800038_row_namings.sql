-- Up Migration

-- What a model has said of a printed row. It holds on to one of the row's cells, so it outlives the row's number and its series' id.
create table raw.row_namings (
    report_id text not null references raw.reports on delete cascade,
    page integer not null,
    box double precision[] not null,
    -- Null for a row that the model passed over.
    metric text,
    -- -1 where the row is printed with the opposite sign. Null unless the answer passed its checks in this report.
    sign integer,
    primary key (report_id, page, box)
);
