// The mart at 70 companies × 40 quarters, with ten years of daily prices, and at three times that, on the embedded database.
// Usage: node bench/scale.mjs [companies...]
import fs from 'node:fs';
import path from 'node:path';
import { createServices } from '../dist/adapters/services.js';
import { parseSettings } from '../dist/adapters/settings.js';
import { extractDirectly } from '../dist/functions/run-directly.js';
import { startServer } from '../dist/server.js';
import { fetchPdf } from '../dist/steps/read/files.js';
import { buildMarts } from '../dist/steps/transform/build-marts.js';
import { FULL_CACHE, isolated, machine, median, ratio, ROOT, scratch, seconds } from './measure.mjs';

const ROUNDS = 15;
const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [70, 210];
const newStore = () => createServices(parseSettings({ ...isolated(scratch()), KVARTAL_PORT: '0', ...FULL_CACHE }));
const [services, empty] = [newStore(), newStore()];
const sql = await services.db();
const examples = fs
  .readdirSync(path.join(ROOT, 'examples'))
  .filter((name) => name.endsWith('.pdf'))
  .map((name) => path.join(ROOT, 'examples', name));

async function add(store, source) {
  const { error } = await extractDirectly(store, { source, force: true }, () => fetchPdf(store, source));
  if (error) throw new Error(error);
  await buildMarts(store);
}

/** The median time of each piece of work. They take turns, so that a machine's changing speed falls on all alike. */
async function mediansOf(...works) {
  const times = works.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, work] of works.entries()) times[index].push(await seconds(work));
  return times.map(median);
}

/** Copies one company's four quarters, with their accepted figures, to ten years of each new company, and prices every weekday. */
async function grow(from, to) {
  const shifted = (column) =>
    `(date_trunc('month', ${column}) - make_interval(years => back) + interval '1 month - 1 day')::date`;
  for (let number = from; number < to; number++) {
    const copies = `template, generate_series(0, 9) as back`;
    const id = `concat('${String(number).padStart(5, '0')}', back, left(template.id, 58))`;
    await sql.unsafe(`
      insert into raw.companies (id, name) values ('copy-${number}', 'Copy ${number}');
      insert into raw.reports (id, source, company_id, period_end, months_into_year, type, language, currency, page_count)
        select ${id}, source, 'copy-${number}', ${shifted('period_end')}, months_into_year, type, language, currency, page_count from ${copies};
      insert into raw.candidates
        select ${id}, metric, tier, ordinal, basis, ${shifted('own.period_end')}, months, value, step, own.currency, page, box, label, header, printed, form, accepted, confidence, reason, checks, definition, citation
        from ${copies}, template_candidates as own where own.report_id = template.id;
      insert into raw.metric_outcomes
        select ${id}, metric, outcome, reader_version, tiers_tried from ${copies}, template_outcomes as own where own.report_id = template.id;
      insert into raw.share_prices (company_id, price_date, price, currency)
        select 'copy-${number}', day, price, 'SEK' from template_prices`);
  }
}

for (const file of examples.slice(0, 5)) await add(services, file);
await sql.unsafe(`
  create table public.template as select * from raw.reports order by period_end desc limit 4;
  create table public.template_candidates as select * from raw.candidates where accepted;
  create table public.template_outcomes as select * from raw.metric_outcomes;
  create table public.template_prices as
    select day::date, round((nrv * (0.8 + 0.2 * sin(extract(epoch from day) / 1e7)))::numeric, 2) as price
    from (select max(period_end) as last, avg(value) as nrv from marts.metric_facts where metric = 'epra_nrv_per_share') as own,
      generate_series(last - interval '10 years', last, '1 day') as day
    where extract(isodow from day) < 6`);
const addToEach = () => mediansOf(...[services, empty].map((store) => () => add(store, examples.at(-1))));
// These rounds only warm up the compiler.
await addToEach();
const { url, stop } = await startServer(services);

const rows = {};
let smallest;
for (const [index, size] of SIZES.entries()) {
  await grow(SIZES[index - 1] ?? 0, size);
  await sql`checkpoint`;
  const rebuild = await seconds(() => buildMarts(services, { full: true }));
  const [peers] = await mediansOf(async () => (await fetch(`${url}/api/v1/peers?period=2025Q2`)).arrayBuffer());
  smallest ??= { rebuild, peers };
  rows[`${size} × 40`] = {
    facts: (await sql`select count(*) from marts.metric_facts`)[0].count,
    prices: (await sql`select count(*) from raw.share_prices`)[0].count,
    'rebuild s': Number(rebuild.toFixed(1)),
    'rebuild / smallest': ratio(rebuild, smallest.rebuild),
    'peers / smallest': ratio(peers, smallest.peers),
    'peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
    'peers / rebuild': ratio(peers, rebuild),
    'add a report, full / empty': ratio(...(await addToEach())),
  };
}
console.log(machine());
console.table(rows);
await stop();
await Promise.all([services.close(), empty.close()]);
