-- The checks that a candidate passed get their codes and parameters, in the order of their words in `checks`. Older rows get
-- theirs as they get their reason's code.
alter table raw.candidates add column check_reasons jsonb;
