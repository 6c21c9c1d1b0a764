-- A candidate's reason gets its code beside its words. Older rows get theirs from seeds/reasons when the marts are next built,
-- which also serves the rows of an older backup.
alter table raw.candidates
    add column reason_code text,
    add column reason_params jsonb;
