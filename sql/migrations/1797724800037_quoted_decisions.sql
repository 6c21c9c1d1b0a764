-- Up Migration

alter table raw.decisions
    -- Set on a decision about a commitment or a rating, to the id that it had.
    add column quoted_id text,
    -- What it was, and what the decision makes of it: its limits, or its rating and outlook.
    add column quoted jsonb,
    drop constraint corrections_check,
    add constraint corrections_check check ((action = 'not_reported' or quoted_id is not null) = (value is null));

create index on raw.decisions (report_id) where quoted_id is not null;

create or replace view raw.corrections as
select
    id, company_id, period_end, metric, basis, action, value, months, currency, report_id, page, box, label, printed, teaches_label,
    reason, created_at, undone_at, decision_id, rested_on, derived_from, printed_for,
    exists (
        select from raw.decisions as later
        where later.company_id = own.company_id and later.replaces is not null and later.undone_at is null
            and own.decision_id = any (later.replaces)
    ) as is_replaced
from raw.decisions as own where breakdown is null and series_id is null and quoted_id is null;

create view raw.quoted_corrections as
select id, company_id, report_id, quoted_id, quoted, action, reason, created_at, undone_at
from raw.decisions where quoted_id is not null;
