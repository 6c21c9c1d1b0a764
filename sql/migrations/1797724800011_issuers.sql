-- Up Migration

alter table raw.companies
    add column registration_number text,
    add column other_registration_numbers text[] not null default '{}',
    add column former_names text[] not null default '{}',
    -- A merged company's row stays, as removed, so that the seeds do not bring it back.
    add column merged_into text;

-- The issuer and `has_discontinued` are null in what an earlier reader stored, until `kvartal reread` has read it again.
alter table raw.reports
    add column issuer jsonb,
    add column kind text not null default 'report' check (kind in ('report', 'presentation', 'preliminary')),
    add column has_discontinued boolean,
    -- The day of the release that it was found in.
    add column announced_on date;
