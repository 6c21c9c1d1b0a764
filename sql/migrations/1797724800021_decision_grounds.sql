-- Up Migration

alter table raw.decisions
    -- What the reports gave when it was made: for its own fact first, and then for a derived figure's inputs.
    add column rested_on jsonb,
    -- The inputs of a confirmed sum or derived figure.
    add column derived_from jsonb,
    -- The period of the report on whose number of shares the value is, and what later splits did to it when it was made.
    add column printed_for date,
    add column split_factor numeric,
    -- The earlier picks that give way, whole, for as long as this one stands.
    add column replaces uuid[];

create index on raw.decisions (company_id) where replaces is not null;

create or replace view raw.corrections as
select
    id, company_id, period_end, metric, basis, action, value, months, currency, report_id, page, box, label, printed, teaches_label,
    reason, created_at, undone_at, decision_id, rested_on, derived_from, printed_for,
    exists (
        select from raw.decisions as later
        where later.company_id = own.company_id and later.replaces is not null and later.undone_at is null
            and own.decision_id = any (later.replaces)
    ) as is_replaced
from raw.decisions as own where breakdown is null;

create or replace view raw.member_corrections as
select
    id, company_id, period_end, breakdown, member_key, split, metric, basis, action, value, printed, reason, created_at, undone_at,
    rested_on
from raw.decisions where breakdown is not null;
