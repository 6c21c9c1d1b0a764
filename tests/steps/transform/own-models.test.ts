// @module-tag long
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { selectModels } from '../../../domain/mart/sql-templates.js';
import { buildMarts, projectOf } from '../../../steps/transform/build-marts.js';
import { storedFaults } from '../../../steps/transform/own-models.js';
import { loadProject } from '../../../steps/transform/project.js';
import { ROOT } from '../../support/machine.ts';
import { projectWith } from '../../support/project.ts';
import { report } from '../../support/reports.ts';
import { example, extract, kvartal, newServices, newStore, query } from '../../support/store.ts';

const facts = "{{ ref('metric_facts') }}";
const table = 'materialized: table';
const quiet = async (folder) => Object.assign(await newServices({ KVARTAL_PROJECT_DIR: folder }), { warn() {} });

test('each kind of broken file fails alone, with its dependants, and names its file and line', async () => {
  const folder = projectWith({
    'models/marts/sound.sql': `\ufeffselect count(*) as "år" from ${facts};\r\n`,
    'models/marts/sound.yml': 'columns:\n  år:\n    tests: [not_null]',
    'models/marts/bare.sql': 'select 1 as one',
    'models/marts/bare.yml': '',
    'models/marts/typo.sql': `select {{ metric_lists() }},\n  valeu\nfrom ${facts}`,
    'models/marts/on_typo.sql': "select * from {{ ref('typo') }}",
    'models/marts/lost.sql': "select *\n\nfrom {{ ref('nothing') }}",
    'models/marts/on_lost.sql': "select * from {{ ref('lost') }}",
    'models/marts/badly_told.sql': 'select 1 as one',
    'models/marts/badly_told.yml': 'description: x\nmaterialised: table',
    'models/marts/hen.sql': "select * from {{ ref('egg') }}",
    'models/marts/egg.sql': "select * from {{ ref('hen') }}",
    'models/marts/by_zero.sql': `select value / 0 as value from ${facts}`,
    'models/marts/by_zero.yml': table,
    'models/marts/holed.sql': 'select null::int as id',
    'models/marts/holed.yml': 'description: x\ncolumns:\n  id:\n    tests: [not_null]',
    'models/marts/on_holed.sql': "select * from {{ ref('holed') }}",
    'models/marts/metric_facts.sql': 'select 1 as one',
    'tests/none.sql': `select from ${facts} limit 2`,
    'tests/mild.sql': `-- Severity: warn\nselect from ${facts}`,
    'tests/garbled.sql': `select *\nfrom ${facts}\nwhere nonsense > 1`,
  });
  const services = await quiet(folder);
  await extract(services, report());
  const faults = await storedFaults(await services.db());
  expect(Object.fromEntries(faults.map(({ name, message }) => [name, path.relative(folder, message)]))).toEqual({
    typo: 'models/marts/typo.sql, line 2: column "valeu" does not exist',
    on_typo: expect.stringMatching(/on_typo.sql: .* rests on typo/),
    lost: expect.stringMatching(/lost.sql, line 3: .*"nothing"/),
    on_lost: expect.stringMatching(/rests on lost/),
    badly_told: expect.stringMatching(/badly_told.yml, line 2: .*materialised/),
    hen: expect.stringMatching(/cycle: hen → egg → hen/),
    egg: expect.stringMatching(/cycle/),
    by_zero: 'models/marts/by_zero.sql: division by zero',
    holed: expect.stringMatching(/holed.yml, line 3: The test holed.id not_null fails/),
    on_holed: expect.stringMatching(/rests on holed/),
    metric_facts: expect.stringMatching(/Two models are named/),
    none: 'tests/none.sql: The test none fails for 2 rows.',
    garbled: 'tests/garbled.sql, line 3: column "nonsense" does not exist',
  });
  await extract(services, report({ company: 'Grannhus' }));
  const [counts] = await query(
    services,
    'select count(distinct company_id) as companies, count(*) = (table marts.sound) as is_whole, (table marts.bare) from marts.metric_facts',
  );
  expect(counts).toEqual({ companies: 2, is_whole: true, one: 1 });
});

test('a table that missed a build catches up for every company, and --select builds no other', async () => {
  const folder = projectWith({
    'models/marts/rents.sql': `select company_id, 1000 / (value / 1e6 - 700) as x from ${facts} where metric = 'rental_income' and {{ in_scope('company_id') }}`,
    'models/marts/rents.yml': table,
    'models/marts/other.sql': 'select 1 as one',
  });
  const services = await quiet(folder);
  await extract(services, report({ rent: '700' }));
  await extract(services, report({ company: 'Grannhus' }));
  await extract(services, report({ rent: '750' }), { is_correction: true });
  expect(await query(services, 'select count(distinct company_id) from marts.rents')).toEqual([{ count: 2 }]);
  expect(await storedFaults(await services.db())).toEqual([]);

  for (const name of ['rents', 'other'])
    fs.writeFileSync(path.join(folder, `models/marts/${name}.sql`), 'select 2 as one');
  const project = loadProject(services.catalogue, undefined, folder);
  const both = 'select (table marts.rents) as rents, (table marts.other) as other';
  expect(await buildMarts(services, { project, selected: new Set(['rents']) })).toMatchObject({ companies: 0 });
  expect(await query(services, both)).toEqual([{ rents: 2, other: 1 }]);
  await buildMarts(services, { project });
  expect(await query(services, both)).toEqual([{ rents: 2, other: 2 }]);

  const { models } = projectOf(services);
  expect([...selectModels(models, ['metric_facts+'])]).toEqual(expect.arrayContaining(['rents', 'valuation']));
  expect(selectModels(models, ['+rents']).has('stg_reports')).toBe(true);
  expect(selectModels(models, ['+rents']).has('valuation')).toBe(false);
  expect(() => selectModels(models, ['rent+'])).toThrow('"rent" is not a model');
});

test('the example project gives its metric and model, and warns of old figures', { tags: ['long'] }, async () => {
  const env = await newStore({ KVARTAL_PROJECT_DIR: path.join(ROOT, 'examples/own-project') });
  await kvartal(env, 'extract', example('pahitta-2025Q3'));
  const { lines } = await kvartal(env, 'sql', '--json', "select * from solvency where period_end = '2025-09-30'");
  expect(lines).toMatchObject([{ equity_ratio_pct: 45, adjusted_equity_ratio_pct: 51.8, added_back_points: 6.8 }]);
  expect(await kvartal(env, 'models', 'test')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('WARN  solvency.period_end freshness: 1 rows'),
  });
  expect((await kvartal(env, 'models', 'run', '--select', 'solvency+')).stdout).toContain('Built 1 models: solvency.');
});
