-- A read-only role that sees only marts. Run it with psql as the role that kvartal connects as, with BI_PASSWORD set.
\getenv password BI_PASSWORD
create role kvartal_bi login password :'password';
alter role kvartal_bi set default_transaction_read_only = on;
alter role kvartal_bi set search_path = marts;

create schema if not exists marts;
grant usage on schema marts to kvartal_bi;
grant select on all tables in schema marts to kvartal_bi;
alter default privileges in schema marts grant select on tables to kvartal_bi;
