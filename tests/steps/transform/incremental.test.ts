// @module-tag long
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importPrices, removePrices } from '../../../steps/companies/prices.js';
import { correctFigure } from '../../../steps/review/corrections.js';
import { listDecisions, undoDecisions } from '../../../steps/review/decisions.js';
import { removeReport } from '../../../steps/review/stored-reports.js';
import { buildMarts, projectOf } from '../../../steps/transform/build-marts.js';
import { currentWork } from '../../../steps/transform/current-work.js';
import { SYNCED } from '../../../steps/transform/mart-changes.js';
import { loadProject } from '../../../steps/transform/project.js';
import { quarterly } from '../../support/market.ts';
import { projectWith } from '../../support/project.ts';
import { extract, fileWith, newServices, query } from '../../support/store.ts';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../support/machine.ts';

const COMPANIES = ['Splitten', 'Jämnhus'];
const IDS = ['splitten', 'jamnhus'];
const DAY_MS = 86_400_000;

const dayOf = (index) => new Date(Date.UTC(2024, 4, 1) + index * DAY_MS).toISOString().slice(0, 10);
const endOf = (quarter) => new Date(Date.UTC(2024, 3 * quarter + 3, 0)).toISOString().slice(0, 10);

/** The first company splits 4:1 in 2025Q2. */
const addReport = (services, company, quarter) =>
  extract(services, quarterly(COMPANIES[company], quarter, { size: 200, shares: company || quarter < 5 ? 1 : 4 }));

const addPrices = (services, company, prices) =>
  importPrices(
    services,
    fileWith('prices.csv', `Datum;Kurs\n${prices.map(([day, price]) => `${dayOf(day)};${price}`).join('\n')}`),
    { company: COMPANIES[company] },
  );

const set = (services, company, quarter, metric, value, basis = 'instant') =>
  correctFigure(
    services,
    { company_id: IDS[company], period_end: endOf(quarter), metric, basis },
    { action: value ? 'set' : 'not_reported', value },
  );

async function market(settings = {}) {
  const services = await newServices(settings);
  for (const company of [0, 1]) {
    for (const quarter of [3, 4, 5]) await addReport(services, company, quarter);
    await addPrices(
      services,
      company,
      Array.from({ length: 60 }, (_, at) => [9 * at, 300 + at]),
    );
  }
  return services;
}

const tablesOf = (project) => project.models.filter(({ materialized }) => materialized === 'table');

/** The tables whose rows are not those that their models give. With none, the mart is that of a full build. */
async function wrongTables(services, project = projectOf(services)) {
  const differ = (name, one, other) =>
    `select '${name}' as name where exists ((${one} except all ${other}) union all (${other} except all ${one}))`;
  const checks = [
    ...tablesOf(project).map((model) =>
      differ(
        model.name,
        `select to_jsonb(own)::text from ${model.relation} as own`,
        `select to_jsonb(own)::text from (${project.render(model, undefined)}\n) as own`,
      ),
    ),
    ...Object.keys(SYNCED).map((name) =>
      differ(
        `changes of ${name}`,
        `select md5(own::text)::uuid from marts.${name} as own`,
        `select hash from raw.mart_changes where relation = '${name}' and hash is not null`,
      ),
    ),
  ];
  const wrong = [];
  for (const check of checks) wrong.push(...(await query(services, check)).map(({ name }) => name));
  return wrong;
}

/** The tables that some work fills, and how many rows it writes to each. */
async function workOf(services, work) {
  const [sql, tables] = [await services.db(), tablesOf(projectOf(services))];
  const [{ now }] = await sql`select pg_current_xact_id()::text::bigint as now`;
  const filled = new Set();
  sql.options.debug = (_, text) =>
    tables.forEach(({ name, relation }) => text.includes(`insert into ${relation}`) && filled.add(name));
  await work();
  sql.options.debug = false;
  const written = {};
  for (const { name, relation } of tables) {
    const [{ count }] = await query(services, `select count(*) from ${relation} where xmin::text::bigint > ${now}`);
    if (count) written[name] = count;
  }
  return { filled: [...filled], written };
}

const company = fc.integer({ min: 0, max: 1 });
const quarter = fc.integer({ min: 1, max: 7 });
const day = fc.integer({ min: 0, max: 900 });
const step = (...parts) => fc.tuple(fc.constant(parts[0]), company, ...parts.slice(1)).map((own) => [...own]);
const steps = fc.oneof(
  { weight: 4, arbitrary: step('prices', day, fc.constantFrom(9, 80, 310, 330, 350, 700)) },
  step('remove prices', day, fc.integer({ min: 0, max: 200 })),
  step('report', quarter),
  step('remove report', fc.nat()),
  {
    weight: 2,
    arbitrary: step(
      'correct',
      quarter,
      fc.constantFrom('share_price', 'epra_nrv_per_share', 'equity_per_share'),
      fc.constantFrom('90', '320', '4000', undefined),
    ),
  },
  step(
    'correct',
    quarter,
    fc.constant('rental_income'),
    fc.constantFrom('400 Mkr', '9000 Mkr', undefined),
    fc.constant('ytd'),
  ),
  step('undo'),
);

const ACTIONS = {
  prices: (services, own, first, price) =>
    addPrices(services, own, [
      [first, price],
      [first + 3, price + 1],
    ]),
  'remove prices': (services, own, first, days) =>
    removePrices(services, { company: COMPANIES[own], from: dayOf(first), to: dayOf(first + days) }),
  report: addReport,
  async 'remove report'(services, own, pick) {
    const reports = await query(
      services,
      `select id from raw.reports where company_id = '${IDS[own]}' order by period_end`,
    );
    if (reports.length > 1) await removeReport(services, reports[pick % reports.length].id);
  },
  correct: set,
  undo: async (services) => undoDecisions(services, (await listDecisions(services)).slice(0, 1)),
};

async function walk(seed, numRuns) {
  const services = await market();
  for (const [action, ...details] of fc.sample(steps, { seed, numRuns })) {
    await ACTIONS[action](services, ...details);
    expect(await wrongTables(services), `after ${action} ${details.join(' ')}`).toEqual([]);
  }
}

test('after each of some random changes, the mart is that of a full build', () => walk(1, 12));

test('and after each of many', { tags: ['long'] }, () => walk(2, 80));

test('a build fills only the tables that a change reaches, and writes only the rows that differ', async () => {
  const services = await market();
  const prices = await workOf(services, () => addPrices(services, 1, [[535, 361]]));
  expect(prices.filled.filter((name) => !name.includes('price'))).toEqual([]);
  // The day before it is no longer the last of its month.
  expect(prices.written).toEqual({ int_adjusted_prices: 1, int_prices: 2 });

  const correction = await workOf(services, () => set(services, 1, 5, 'occupancy_rate', '91'));
  expect(correction.written.company_quarter_metrics).toBe(1);
  for (const name of ['int_reprints', 'breakdown_facts', 'int_prices']) expect(correction.filled).not.toContain(name);

  expect((await workOf(services, () => buildMarts(services, { full: true }))).written).toEqual({});

  await query(
    services,
    `update marts.coverage set reports = 9; delete from intermediate.int_prices; insert into raw.stale_companies values ('jamnhus'), ('splitten')`,
  );
  await buildMarts(services);
  expect(await wrongTables(services)).toEqual([]);

  const folder = projectWith({});
  fs.cpSync(path.join(ROOT, 'sql'), folder, { recursive: true });
  const file = path.join(folder, 'models/intermediate/int_price_jumps.sql');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('1.8', '1.001'));
  const project = loadProject(services.catalogue, folder);
  expect((await workOf(services, () => buildMarts(services, { project }))).filled).toEqual([
    'int_price_jumps',
    'int_prices',
  ]);
  expect(await wrongTables(services, project)).toEqual([]);
});

test("a user's table keeps its repeated and empty values, and catches up with builds that were made without it", async () => {
  const folder = projectWith({
    'models/marts/rounded.sql': `select company_id, nullif(round(price, -2), 400) as price, '{}'::json as notes from raw.share_prices where {{ in_scope('company_id') }}`,
    'models/marts/rounded.yml': 'materialized: table',
  });
  const services = await newServices({ KVARTAL_PROJECT_DIR: folder });
  await addReport(services, 1, 3);
  await addPrices(services, 1, [
    [1, 300],
    [2, 300],
    [3, 400],
    [4, 500],
  ]);
  await addPrices(services, 1, [
    [2, 500],
    [5, 400],
  ]);
  const prices = async () =>
    (await query(services, 'select price from marts.rounded order by 1')).map(({ price }) => price);
  expect(await prices()).toEqual([300, 500, 500, null, null]);

  await query(
    services,
    `delete from raw.share_prices where price > 300; insert into raw.stale_companies values ('jamnhus')`,
  );
  await buildMarts(services, { project: loadProject(services.catalogue) });
  await buildMarts(services);
  expect(await prices()).toEqual([300]);
});

test('a build tells how far it has come', async () => {
  const services = await newServices();
  const [sql, seen] = [await services.db(), []];
  sql.options.debug = () => seen.push(currentWork(services));
  await buildMarts(services, { full: true });
  const total = tablesOf(projectOf(services)).length;
  expect(seen).toContainEqual(expect.objectContaining({ task: 'build', model: 'metric_facts', total }));
  expect(new Set(seen.filter((work) => work?.task === 'build').map(({ done }) => done)).size).toBe(total + 1);
  expect(currentWork(services)).toBeNull();
});

test.skipIf(process.env.TEST_DATABASE_URL)('the embedded store gives back the space of removed rows', async () => {
  const services = await newServices();
  await addReport(services, 1, 3);
  const size = async () =>
    (await query(services, `select pg_total_relation_size('intermediate.int_prices') as bytes`))[0].bytes;
  await addPrices(
    services,
    1,
    Array.from({ length: 3000 }, (_, at) => [-at, 300]),
  );
  const before = await size();
  await removePrices(services, { company: COMPANIES[1], to: dayOf(-300) });
  expect(await size()).toBeLessThan(before / 3);
});
