// A store of a whole sector for ten years, made by copying the last four quarters of the fictional examples.
import fs from 'node:fs';
import path from 'node:path';
import { extractDirectly } from '../dist/functions/run-directly.js';
import { fetchPdf } from '../dist/steps/read/files.js';
import { buildMarts } from '../dist/steps/transform/build-marts.js';
import { ROOT } from './measure.mjs';

const YEARS = 10;
const GROWTH = 1.06;
const SEK_PER_EURO = 11;

const yearsBefore = (date, years) => `((${date} + 1 - make_interval(years => ${years}))::date - 1)`;

async function readExamples(services) {
  const folder = path.join(ROOT, 'examples');
  for (const name of fs.readdirSync(folder).filter((own) => own.endsWith('.pdf'))) {
    const source = path.join(folder, name);
    const { error } = await extractDirectly(services, { source }, () => fetchPdf(services, source));
    if (error) throw new Error(error);
  }
  await buildMarts(services);
}

/**
 * What each printed figure becomes, so that the copies agree with each other. A comparative is the next year's figure less a year's
 * growth, and a sum that reaches into the year before is made up of that year's new quarters.
 */
const CONSISTENT_FIGURES = `
  create temporary table consistent as
  with facts as (
    select facts.*, is_additive, period_end > ${yearsBefore('last_end', 1)} as is_copied, last_end
    from marts.metric_facts as facts join raw.metrics on key = metric, (select max(period_end) as last_end from raw.reports) as last
  ),
  quarters as (
    select company_id, metric, ${yearsBefore('period_end', 'back')} as period_end, value / ${GROWTH} ^ back as value
    from facts, generate_series(0, 2) as back where is_copied and is_additive and basis = 'quarter'
  )
  select company_id, metric, basis, period_end, value as printed, coalesce(
    (
      select sum(value) from quarters
      where (company_id, metric) = (facts.company_id, facts.metric) and period_end between facts.period_start and facts.period_end
    ),
    (
      select value / case when currency is null then 1 else ${GROWTH} end from facts as later
      where (company_id, metric, basis) = (facts.company_id, facts.metric, facts.basis)
        and ${yearsBefore('period_end', 1)} = facts.period_end and not facts.is_copied
    ),
    value
  ) as value
  from facts`;

const copiesOf = (companies) => `
  create temporary table copy_companies as
  select 'copy-' || number as id, 'Copy ' || number as name, 1 + number / 50.0 as size, examples[1 + number % cardinality(examples)] as example
  from generate_series(0, ${companies - 1}) as number, (select array_agg(distinct company_id) as examples from raw.reports) as all_of;

  create temporary table copies as
  select encode(sha256(convert_to(concat(company.id, ' ', back, ' ', report.id), 'UTF8')), 'hex') as id, report.id as original,
    company.id as company_id, company.name, example, back, size / ${GROWTH} ^ back as factor
  from copy_companies as company
  join raw.reports as report on company_id = example and period_end > (select ${yearsBefore('max(period_end)', 1)} from raw.reports)
  cross join generate_series(0, ${YEARS - 1}) as back`;

const COPIED_CELLS = `(
  select jsonb_agg(cell || jsonb_build_object(
    'period_end', ${yearsBefore('period_end', 'back')},
    'value', trim_scale(case when own.currency is null then value else round(value * factor / step) * step end)
  ))
  from jsonb_array_elements(own.cells) as listed (cell), lateral (
    select period_end, step, coalesce((
      select value from consistent
      where (company_id, metric, basis, period_end, printed) = (example, own.metric, given.basis, given.period_end, given.value)
    ), value) as value
    from jsonb_to_record(cell) as given (period_end date, basis text, value numeric, step numeric)
  ) as fields
)`;

/** How a column of a copied row is made. Amounts are those that have a currency. */
function copied(table, { name, type }, names) {
  const own = `own."${name}"`;
  if (name === (table === 'raw.reports' ? 'id' : 'report_id')) return 'copies.id';
  if (name === 'company_id') return 'copies.company_id';
  if (name === 'source') return `concat(copies.company_id, '-', ${yearsBefore('own.period_end', 'back')}, '.pdf')`;
  if (name === 'issuer') return `${own} || jsonb_build_object('name', copies.name)`;
  if (name === 'published_on') return `${yearsBefore('own.period_end', 'back')} + 25`;
  if (type === 'date') return yearsBefore(own, 'back');
  if (name === 'cells') return COPIED_CELLS;
  if (!/^(total_)?value$/.test(name) || !names.includes('currency')) return own;
  const isFigure = name === 'value' && ['metric', 'basis', 'period_end'].every((column) => names.includes(column));
  const value = isFigure
    ? `coalesce((
        select value from consistent
        where (company_id, metric, basis, period_end, printed) = (example, own.metric, own.basis, own.period_end, own.value)
      ), own.value)`
    : own;
  const step = names.includes('step') ? `coalesce(nullif(own.step, 0), 0.01)` : '0.01';
  return `trim_scale(case when own.currency is null then ${value} else round(${value} * factor / ${step}) * ${step} end)`;
}

/** Copies the reports, and every table whose rows go with their report. */
async function copyReports(sql) {
  const hanging = await sql`
    select conrelid::regclass::text as name from pg_constraint where confrelid = 'raw.reports'::regclass and confdeltype = 'c' order by oid`;
  for (const table of ['raw.reports', ...hanging.map(({ name }) => name)]) {
    const columns = await sql`
      select attname as name, atttypid::regtype::text as type from pg_attribute
      where attrelid = ${table}::text::regclass and attnum > 0 and not attisdropped and attgenerated = '' and attidentity = ''`;
    const names = columns.map(({ name }) => name);
    await sql.unsafe(`
      insert into ${table} (${names.map((name) => `"${name}"`).join(', ')})
      select ${columns.map((column) => copied(table, column, names)).join(', ')}
      from copies join ${table} as own on own.${table === 'raw.reports' ? 'id' : 'report_id'} = original
      order by copies.company_id, back desc, original`);
  }
}

/** A price for every weekday, which swings below the net asset value, and the rates for a company that reports in euros. */
const PRICES = `
  create temporary table days as
  select day::date, (day::date - last_end) / 365.25 as years
  from (select max(period_end) as last_end from raw.reports) as last, generate_series(last_end - interval '${YEARS} years -3 months', last_end + 45, '1 day') as day
  where extract(isodow from day) < 6;

  insert into raw.exchange_rates select day, '{"SEK": ${SEK_PER_EURO}}' from days;

  insert into raw.share_prices (company_id, price_date, price, currency)
  select company.id, day, round((worth * size * ${GROWTH} ^ years::float8 * (0.8 + 0.1 * sin(3 * years + 50 * size)))::numeric, 2), 'SEK'
  from copy_companies as company
  join (
    select company_id as example, max(value * case currency when 'EUR' then ${SEK_PER_EURO} else 1 end) as worth
    from marts.metric_facts where metric = 'equity_per_share' group by company_id
  ) as examples using (example)
  cross join days`;

/** Fills an empty embedded store's raw tables. The marts are left for the next build. */
export async function fillSector(services, companies) {
  await readExamples(services);
  const sql = await services.db();
  await sql.unsafe(
    `${CONSISTENT_FIGURES}; create index on consistent (company_id, metric, basis, period_end); ${copiesOf(companies)}`,
  );
  await sql`insert into raw.companies (id, name) select id, name from copy_companies`;
  await copyReports(sql);
  await sql.unsafe(PRICES);
  await sql.unsafe(`
    delete from raw.reports where id not in (select id from copies);
    insert into raw.stale_companies select id from copy_companies union select example from copy_companies;
    discard temp`);
}
