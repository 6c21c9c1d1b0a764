-- Up Migration

-- How the last look for a company's quarter ended, so that a gap in its history has a cause.
create table raw.period_searches (
    company_id text not null references raw.companies,
    -- The end of the calendar quarter.
    period_end date not null,
    outcome text not null,
    -- What was tried, and each rejection.
    notes text[] not null default '{}',
    searched_at timestamptz not null default now(),
    primary key (company_id, period_end)
);
