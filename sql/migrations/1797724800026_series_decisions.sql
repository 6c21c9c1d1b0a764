-- Up Migration

-- Set on a decision about a printed row's figure, to the id that its series had. That id may change, so the decision holds on to
-- its cell by report_id, page and box.
alter table raw.decisions add column series_id text;

create or replace view raw.corrections as
select
    id, company_id, period_end, metric, basis, action, value, months, currency, report_id, page, box, label, printed, teaches_label,
    reason, created_at, undone_at, decision_id, rested_on, derived_from, printed_for,
    exists (
        select from raw.decisions as later
        where later.company_id = own.company_id and later.replaces is not null and later.undone_at is null
            and own.decision_id = any (later.replaces)
    ) as is_replaced
from raw.decisions as own where breakdown is null and series_id is null;

create view raw.series_corrections as
select id, company_id, report_id, page, box, action, value, reason, created_at, undone_at
from raw.decisions where series_id is not null;
