// Runs the unit tests that stand in the models' .yml files.
import { beforeAll, expect, test } from 'vitest';
import { freshMarts } from '../../../steps/mart/fresh.js';
import { projectOf } from '../../../steps/transform/build-marts.js';
import { runOwnModels } from '../../../steps/transform/own-models.js';
import { loadProject } from '../../../steps/transform/project.js';
import { actualRowsQuery, expectedRows } from '../../../steps/transform/unit-tests.js';
import { projectWith } from '../../support/project.ts';
import { catalogue } from '../../support/reading.ts';
import { forFile, newServices, query } from '../../support/store.ts';

const project = loadProject(catalogue);
let services;

beforeAll(async () => {
  services = await forFile(() => newServices());
  await freshMarts(services);
});

const sorted = (rows) => rows.toSorted((a, b) => textOf(a).localeCompare(textOf(b)));
const textOf = (row) => JSON.stringify(Object.entries(row).sort());

test.each(project.models.flatMap((model) => model.unit_tests.map((own) => [model.name, own.name, own, model])))(
  '%s: %s',
  async (_model, _name, own, model) => {
    const actual = await query(services, actualRowsQuery(own, model, project));
    expect(sorted(actual.map(({ row }) => row))).toEqual(sorted(expectedRows(own)));
  },
);

test("a user's model has a reason and unit tests of its own, which can fail", async () => {
  const unitTest = (name, note) => ({
    name,
    given: { metric_facts: [{ value: 70 }, { value: 40 }] },
    expect: [{ note }],
  });
  const files = {
    'reasons/mine.yml': { geared: { en: "it's {ltv} % geared", sv: 'belånat till {ltv} %' } },
    'models/marts/geared.sql': `select {{ reason_text('geared', 'ltv', 'value') }} as note from {{ ref('metric_facts') }} where value > 60`,
    'models/marts/geared.yml': {
      description: 'Highly geared companies.',
      unit_tests: [unitTest('right', "it's 70 % geared"), unitTest('wrong', "it's 40 % geared")],
    },
  };
  const own = await newServices({ KVARTAL_PROJECT_DIR: projectWith(files) });
  const sql = await freshMarts(own);
  const { tests: results } = await sql.begin((tx) => runOwnModels(tx, projectOf(own), { work: 'test' }));
  expect(results.filter(({ name }) => name.startsWith('geared'))).toMatchObject([
    { name: 'geared: right', failures: 0 },
    { name: 'geared: wrong', failures: 2 },
  ]);
});
