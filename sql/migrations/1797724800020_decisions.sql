-- Up Migration

-- One table for every decision, about a figure of the group or of a member. The two earlier tables stay as views of it, which
-- also take the rows of an older backup.
alter table raw.corrections rename to decisions;
alter table raw.decisions
    add column breakdown text,
    -- Only where two splits have a member of that name.
    add column split integer,
    add column member_key text;

-- A member's first quarter was stored as two rows at once, one for each basis, with nothing to tie them together.
create function raw.pair_member_decision() returns trigger language plpgsql as $$
begin
    new.decision_id := coalesce((
        select twin.decision_id from raw.decisions as twin
        where (twin.company_id, twin.period_end, twin.breakdown, twin.member_key, twin.metric, twin.action)
                = (new.company_id, new.period_end, new.breakdown, new.member_key, new.metric, new.action)
            and (twin.split, twin.value) is not distinct from (new.split, new.value)
            and twin.basis <> new.basis and abs(extract(epoch from twin.created_at - new.created_at)) < 0.1
        order by abs(extract(epoch from twin.created_at - new.created_at)) limit 1
    ), new.id);
    return new;
end $$;

create trigger pair_member_decision before insert on raw.decisions
    for each row when (new.breakdown is not null and new.decision_id is null) execute function raw.pair_member_decision();

insert into raw.decisions (id, company_id, period_end, breakdown, member_key, split, metric, basis, action, value, printed, reason, created_at, undone_at)
select id, company_id, period_end, breakdown, member_key, split, metric, basis, action, value, printed, reason, created_at, undone_at
from raw.member_corrections order by created_at;

-- The staging view over it is made anew by the next build.
drop table raw.member_corrections cascade;

create view raw.corrections as
select
    id, company_id, period_end, metric, basis, action, value, months, currency, report_id, page, box, label, printed, teaches_label,
    reason, created_at, undone_at, decision_id
from raw.decisions where breakdown is null;

create view raw.member_corrections as
select id, company_id, period_end, breakdown, member_key, split, metric, basis, action, value, printed, reason, created_at, undone_at
from raw.decisions where breakdown is not null;

-- A model's view has followed the table to its new name, and would see the members too. The next build defines each anew.
update raw.state set value = '' where key like 'shape of %';
