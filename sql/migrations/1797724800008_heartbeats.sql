-- Up Migration

-- Set while a process is doing the run itself, so that a run whose process has died can be told from a slow one.
alter table raw.runs add column alive_at timestamptz;
create index on raw.runs (started_at) where status = 'running';

-- For the daily spending cap.
create index on raw.model_calls (created_at);
