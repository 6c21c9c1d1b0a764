import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { runDataTests } from '../../../steps/transform/data-tests.js';
import { loadProject } from '../../../steps/transform/project.js';
import { ROOT } from '../../support/machine.ts';
import { pdfOf } from '../../support/pdf.ts';
import { report } from '../../support/reports.ts';
import { extract, newServices, query, scratch } from '../../support/store.ts';

const rent = (services, basis) =>
  query(
    services,
    `select quarter, value / 1e6 as value, origin from marts.metric_facts where metric = 'rental_income' and basis = '${basis}' order by 1`,
  );

async function storeWith(...reports) {
  const services = await newServices();
  for (const options of reports) await extract(services, report(options));
  return services;
}

/** The shipped models with some files replaced. */
function projectWith(services, files) {
  const folder = scratch();
  fs.cpSync(path.join(ROOT, 'sql'), folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return loadProject(services.catalogue, folder);
}

test('a quarter, a rolling year and the change on last year are derived, and marked so', async () => {
  const services = await storeWith(
    { year: 2024, quarter: 4, rent: '1 100', lastYear: '1 000' },
    { quarter: 2, rent: '590', lastYear: '520' },
    { quarter: 3 },
  );
  expect(await rent(services, 'quarter')).toEqual([
    { quarter: '2024Q3', value: 280, origin: 'derived' },
    { quarter: '2024Q4', value: 300, origin: 'derived' },
    { quarter: '2025Q3', value: 310, origin: 'derived' },
  ]);
  expect((await rent(services, 'r12')).at(-1)).toEqual({ quarter: '2025Q3', value: 1200, origin: 'derived' });
  expect(
    await query(
      services,
      `select derived_yoy_change_pct, period_start, jsonb_array_length(derived_from) as inputs from marts.metric_facts where (metric, basis, quarter) = ('rental_income', 'quarter', '2025Q3')`,
    ),
  ).toEqual([{ derived_yoy_change_pct: 10.7, period_start: '2025-07-01', inputs: 2 }]);
  expect(
    await query(
      services,
      `select rental_income, derived_metrics from marts.company_quarter_metrics where quarter = '2025Q3'`,
    ),
  ).toEqual([{ rental_income: 310e6, derived_metrics: ['rental_income'] }]);
});

test('ratios are derived only when every input is known', async () => {
  const services = await newServices();
  const page = (rows) =>
    `# Koncernens balansräkning\n\n^Mkr | 2025-09-30 | 2024-12-31\nFörvaltningsfastigheter | 2 020 | 1 900\nSumma tillgångar | 2 100 | 2 000\nUppskjuten skatt | 100 | 90\n${rows}\nEget kapital per aktie, kr | 80,00 | 75,00\nAntal utestående aktier | 10 000 000 | 10 000 000\nUthyrbar yta, kvm | 101 000 | 100 000`;
  await extract(
    services,
    pdfOf([
      page('Derivat | 20 |'),
      '^Mkr | jul–sep 2025\nHyresintäkter | 40\nDriftnetto | 30\nVärdeförändringar fastigheter | 20',
    ]),
  );
  expect(
    await query(
      services,
      'select quarter, epra_nrv_per_share, surplus_ratio_pct, property_value_per_sqm, property_value_change_pct from marts.company_quarter_metrics order by 1',
    ),
  ).toEqual([
    {
      quarter: '2024Q4',
      epra_nrv_per_share: null,
      surplus_ratio_pct: null,
      property_value_per_sqm: 19_000,
      property_value_change_pct: null,
    },
    {
      quarter: '2025Q3',
      epra_nrv_per_share: 92,
      surplus_ratio_pct: 75,
      property_value_per_sqm: 20_000,
      property_value_change_pct: 1,
    },
  ]);
});

test("a quarter's own report beats a comparative, which shows as a restatement", async () => {
  const services = await storeWith({ lastYear: '790' }, { year: 2024, rent: '800', lastYear: '700' });
  expect(await rent(services, 'ytd')).toContainEqual({ quarter: '2024Q3', value: 800, origin: 'reported' });
  expect(
    await query(
      services,
      `select original_value, restated_value, restated_in from marts.restatements where metric = 'rental_income'`,
    ),
  ).toEqual([{ original_value: 800e6, restated_value: 790e6, restated_in: '2025-09-30' }]);
});

test('editions of one period give one row, and the later edition wins in any order', async () => {
  const services = await storeWith(
    { quarter: 4, rent: '1 203', title: 'Årsredovisning 2025' },
    { quarter: 4, rent: '1 200' },
    { quarter: 4, rent: '1 200', title: 'Year-end report 2025' },
    { rent: '905', title: 'Rättelse: Delårsrapport januari–september 2025' },
    { rent: '900' },
  );
  expect((await rent(services, 'ytd')).slice(2).map(({ value }) => value)).toEqual([905, 1203]);
  expect(
    await query(services, `select reports from marts.coverage where period_end > '2025-01-01' order by period_end`),
  ).toEqual([{ reports: 2 }, { reports: 3 }]);
});

test('nothing is derived across currencies', async () => {
  const services = await storeWith({ quarter: 2, rent: '590' }, { quarter: 3, unit: 'MEUR' });
  expect(await rent(services, 'quarter')).toEqual([]);
  expect(
    await query(
      services,
      `select currency from marts.company_quarter_metrics where quarter like '2025%' order by quarter`,
    ),
  ).toEqual([{ currency: 'SEK' }, { currency: 'EUR' }]);
});

test('a figure that breaks an identity is flagged, and blocks nothing', async () => {
  const services = await storeWith({ equityRatio: '46,0' }, { company: 'Grannhus' });
  expect(
    await query(
      services,
      `select company, flagged_metrics from marts.company_quarter_metrics where quarter = '2025Q3' order by 1`,
    ),
  ).toEqual([
    { company: 'Grannhus', flagged_metrics: [] },
    { company: 'Testhus Fastigheter', flagged_metrics: ['equity_ratio'] },
  ]);
});

test('building one company at a time gives what a full build gives', async () => {
  const services = await storeWith({ quarter: 2, rent: '590' }, { company: 'Grannhus' }, { quarter: 3 });
  const everything = () =>
    Promise.all(
      ['metric_facts', 'company_quarter_metrics', 'coverage', 'restatements'].map((name) =>
        query(services, `select own::text from marts.${name} as own order by 1`),
      ),
    );
  const before = await everything();
  await buildMarts(services, { full: true });
  expect(await everything()).toEqual(before);
});

test('every mart column carries its description', async () => {
  const services = await storeWith({});
  const columns = await query(
    services,
    `select relname, attname, col_description(attrelid, attnum) as comment from pg_attribute join pg_class on oid = attrelid where relnamespace = 'marts'::regnamespace and relkind in ('r', 'v') and attnum > 0`,
  );
  expect(columns.filter(({ comment }) => !comment)).toEqual([]);
  const ltv = columns.find(({ relname, attname }) => relname === 'company_quarter_metrics' && attname === 'ltv_pct');
  expect(ltv.comment).toContain('Belåningsgrad');
});

describe('a rebuild', () => {
  test("keeps readers' views and grants, also when a metric is added", async () => {
    const services = await storeWith({});
    await query(
      services,
      'create view public.mine as select company, total_assets from marts.company_quarter_metrics; grant select on marts.company_quarter_metrics to public',
    );
    const catalogue = {
      ...services.catalogue,
      version: 'next',
      metrics: [{ ...services.catalogue.metrics[0], key: 'new_metric' }, ...services.catalogue.metrics],
    };
    await buildMarts(services, { project: loadProject(catalogue) });
    expect(
      await query(
        services,
        `select count(*), has_table_privilege('public', 'marts.company_quarter_metrics', 'select') as granted, (select count(new_metric) from marts.company_quarter_metrics) as added from public.mine`,
      ),
    ).toEqual([{ count: 2, granted: true, added: 0 }]);
  });

  test.each([
    ['a failed test', { 'tests/none.sql': "select from {{ ref('metric_facts') }}" }, /Data tests failed.*none/],
    [
      'a broken grain',
      {
        'models/marts/twice.sql': 'select 1 as id from generate_series(1, 2)',
        'models/marts/twice.yml': 'description: x\nmaterialized: table\ngrain: [id]',
      },
      /model twice failed/,
    ],
  ])('with %s keeps the previous mart', async (_name, files, message) => {
    const services = await storeWith({});
    await query(services, 'update raw.candidates set value = value * 2');
    await expect(buildMarts(services, { full: true, project: projectWith(services, files) })).rejects.toThrow(message);
    expect((await rent(services, 'ytd')).at(-1).value).toBe(900);
  });

  test.skipIf(!process.env.TEST_DATABASE_URL)('never shows a reader a missing or half-filled table', async () => {
    const services = await storeWith({}, { company: 'Grannhus' });
    const counts = new Set();
    let isBuilding = true;
    const builds = Promise.all([1, 2, 3].map(() => buildMarts(services, { full: true }))).finally(
      () => (isBuilding = false),
    );
    while (isBuilding)
      counts.add((await query(services, 'select count(*) from marts.company_quarter_metrics'))[0].count);
    await builds;
    expect([...counts]).toEqual([4]);
  });
});

test('a cycle or a bad ref is named', async () => {
  const services = await newServices();
  const model = (name, ref) => ({
    [`models/marts/${name}.sql`]: `select * from {{ ref('${ref}') }}`,
    [`models/marts/${name}.yml`]: 'description: x',
  });
  expect(() => projectWith(services, { ...model('a', 'b'), ...model('b', 'a') })).toThrow('a → b → a');
  expect(() => projectWith(services, model('a', 'missing'))).toThrow('a.sql, line 1: It refers to "missing"');
});

test('each kind of data test can fail', async () => {
  const services = await storeWith({});
  await query(services, `create view marts.bad as select * from (values (1, 'x'), (1, null)) as rows (n, word)`);
  await query(
    services,
    `update marts.metric_facts set page = null, currency = null, flags = '{x}' where metric = 'total_assets'`,
  );
  const project = projectWith(services, {
    'models/marts/bad.sql': 'select 1',
    'models/marts/bad.yml': `description: x\ngrain: [n]\ncolumns:\n  n: { description: n, tests: [unique, { range: { min: 2 } }] }\n  word: { description: w, tests: [not_null, { accepted_values: [y] }, { relationships: { to: stg_metrics, field: metric } }] }`,
  });
  const failing = (await runDataTests(await services.db(), project))
    .filter(({ failures }) => failures)
    .map(({ name }) => name);
  expect(failing).toEqual([
    'bad grain',
    'bad.n unique',
    'bad.n range',
    'bad.word not_null',
    'bad.word accepted_values',
    'bad.word relationships',
    'amounts_name_their_currency',
    'facts_trace_to_their_source',
    'identities_hold',
  ]);
});
