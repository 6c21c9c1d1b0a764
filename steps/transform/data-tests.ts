import { type Queries, quoteName, quoteText } from '../../adapters/db/sql.js';
import { type ColumnTest, configPathOf } from '../../adapters/sql-model-files.js';
import { type Change, hasChanged, companySetOf } from '../../domain/mart/changes.js';
import type { News } from './news.js';
import { inScope, type SqlModel, type Project, type CompanySet, type SqlTest } from './project.js';
import { differingRowsQuery } from './unit-tests.js';

export interface TestResult {
  name: string;
  severity: 'error' | 'warn';
  failures: number;
}

export interface DataTest extends Omit<TestResult, 'failures'> {
  /** Where it is written: its file, and in a .yml the keys that lead to it. */
  path: string;
  keys: string[];
  /** Selects the rows that fail. */
  query: string;
}

function columnTest(test: ColumnTest, column: string, rows: string, project: Project): [name: string, query: string] {
  const own = `own.${quoteName(column)}`;
  if (test === 'not_null') return [test, `select from ${rows} and ${own} is null`];
  if (test === 'unique')
    return [test, `select from ${rows} and ${own} is not null group by ${own} having count(*) > 1`];
  if ('accepted_values' in test) {
    return [
      'accepted_values',
      `select from ${rows} and ${own}::text not in (${test.accepted_values.map(quoteText).join(', ')})`,
    ];
  }
  if ('range' in test)
    return [
      'range',
      `select from ${rows} and (${own} < ${test.range.min ?? 'null'} or ${own} > ${test.range.max ?? 'null'})`,
    ];
  if ('freshness' in test) {
    const { max_age_days: days, per } = test.freshness;
    const isOld = `coalesce(max(${own})::timestamptz < current_date - ${days} * interval '1 day', true)`;
    return ['freshness', `select from ${rows} ${per ? `group by own.${quoteName(per)}` : ''} having ${isOld}`];
  }
  const { to } = test.relationships;
  const target = project.models.find(({ name }) => name === to)?.relation ?? quoteName(to);
  const match = `select from ${target} as other where other.${quoteName(test.relationships.field)} = ${own}`;
  return ['relationships', `select from ${rows} and ${own} is not null and not exists (${match})`];
}

function testsOf(model: SqlModel, project: Project, companySet: CompanySet): DataTest[] {
  const rows = `${model.relation} as own where ${inScope('own.company_id', model.isScoped ? companySet : undefined)}`;
  const ofColumns = Object.entries(model.columns).flatMap(([column, { tests, severity }]) =>
    tests.map((test) => {
      const [kind, query] = columnTest(test, column, rows, project);
      return { name: `${model.name}.${column} ${kind}`, query, severity, keys: ['columns', column] };
    }),
  );
  // A table's grain is a unique index, which holds at all times.
  const ofGrain =
    model.grain.length && model.materialized === 'view'
      ? [
          {
            name: `${model.name} grain`,
            severity: 'error' as const,
            keys: ['grain'],
            query: `select from ${rows} group by ${model.grain.map(quoteName).join(', ')} having count(*) > 1`,
          },
        ]
      : [];
  return [...ofGrain, ...ofColumns].map((test) => ({ ...test, path: configPathOf(model) }));
}

/** The built-in models' unit tests are left to `npm test`, since a user's seeds may change what they give. */
const unitTestsOf = (model: SqlModel, project: Project): DataTest[] =>
  (model.isBuiltIn ? [] : model.unit_tests).map((test) => ({
    name: `${model.name}: ${test.name}`,
    severity: 'error',
    path: configPathOf(model),
    keys: ['unit_tests'],
    query: differingRowsQuery(test, model, project),
  }));

/** A model's tests. Those that are costly, or on given rows, wait for `models test`. */
export const testsOfModel = (
  model: SqlModel,
  project: Project,
  companySet: CompanySet,
  isOnDemand: boolean,
): DataTest[] => [
  ...(isOnDemand || model.tested === 'every_build' ? testsOf(model, project, companySet) : []),
  ...(isOnDemand ? unitTestsOf(model, project) : []),
];

export const testOfFile = (file: SqlTest, project: Project, companySet: CompanySet): DataTest => ({
  name: file.name,
  severity: /^\s*--\s*severity\s*:\s*warn/im.test(file.source) ? 'warn' : 'error',
  path: file.path,
  keys: [],
  query: project.render(file, companySet),
});

export async function countFailures(sql: Queries, tests: DataTest[]): Promise<TestResult[]> {
  if (tests.length === 0) return [];
  const counts = tests.map(({ query }) => `(select count(*)::int from (${query}\n) as failing)`);
  const [row] = await sql.unsafe<{ failures: number[] }[]>(`select array[${counts.join(', ')}] as failures`);
  return tests.map(({ name, severity }, index) => ({ name, severity, failures: row!.failures[index]! }));
}

/** Runs the built-in tests, of the .yml files and of sql/tests, over the companies in scope. */
export const runDataTests = (
  sql: Queries,
  project: Project,
  companySet: CompanySet,
  isOnDemand = false,
): Promise<TestResult[]> =>
  countFailures(sql, [
    ...project.models
      .filter(({ isBuiltIn }) => isBuiltIn)
      .flatMap((model) => testsOfModel(model, project, companySet, isOnDemand)),
    ...project.tests.filter(({ isBuiltIn }) => isBuiltIn).map((file) => testOfFile(file, project, companySet)),
  ]);

/** Runs the built-in tests of the models that a build has changed, over the companies that it changed them for. */
export function runTestsOfChanges(sql: Queries, project: Project, news: News): Promise<TestResult[]> {
  const ifAny = (change: Change, testsFor: (companySet: CompanySet) => DataTest[]) =>
    hasChanged(change) ? testsFor(companySetOf(change)) : [];
  return countFailures(sql, [
    ...project.models
      .filter(({ isBuiltIn }) => isBuiltIn)
      .flatMap((model) => ifAny(news.of(model.name), (companySet) => testsOfModel(model, project, companySet, false))),
    ...project.tests
      .filter(({ isBuiltIn }) => isBuiltIn)
      .flatMap((file) => ifAny(news.inInputsOf(file), (companySet) => [testOfFile(file, project, companySet)])),
  ]);
}
