-- -1 where a row is taken from the whole that it is part of, as a cost that is printed without its minus.
alter table raw.statement_lines add column part_sign smallint;
