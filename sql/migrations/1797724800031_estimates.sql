-- Up Migration

-- What somebody expected a figure to be. No model of outcomes reads it.
create table raw.estimates (
    company_id text not null references raw.companies,
    period_end date not null,
    -- A metric's key, or the id of a series.
    metric text not null,
    basis text not null check (basis in ('quarter', 'ytd', 'r12', 'instant')),
    source text not null,
    -- In base units, with the sign that the reports give the figure.
    value numeric not null,
    currency text,
    made_on date not null default current_date,
    -- The row's name in the file that it came from.
    label text,
    primary key (company_id, period_end, metric, basis, source)
);

-- A person's choice of what a row of their workbook is. A null key leaves the row alone.
create table raw.workbook_links (
    company_id text not null references raw.companies,
    row_key text not null,
    key text,
    chosen_at timestamptz not null default now(),
    primary key (company_id, row_key)
);
