import { type Queries, quoteName, quoteText } from '../../adapters/db/sql.js';
import type { ColumnTest } from '../../adapters/sql-model-files.js';
import { inScope, type SqlModel, type Project, type Scope } from './project.js';
import { differingRowsQuery } from './unit-tests.js';

export interface TestResult {
  name: string;
  severity: 'error' | 'warn';
  failures: number;
}

interface DataTest extends Omit<TestResult, 'failures'> {
  /** Selects the rows that fail. */
  query: string;
}

function columnTest(
  test: ColumnTest,
  column: string,
  rows: string,
  project: Project,
  scope: Scope,
): [name: string, query: string] {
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
  const target = project.render(
    { name: `The test of ${column}`, source: `{{ ref('${test.relationships.to}') }}` },
    scope,
  );
  const match = `select from ${target} as other where other.${quoteName(test.relationships.field)} = ${own}`;
  return ['relationships', `select from ${rows} and ${own} is not null and not exists (${match})`];
}

function testsOf(model: SqlModel, project: Project, scope: Scope): DataTest[] {
  const rows = `${model.relation} as own where ${inScope('own.company_id', model.isScoped ? scope : undefined)}`;
  const ofColumns = Object.entries(model.columns).flatMap(([column, { tests }]) =>
    tests.map((test) => {
      const [kind, query] = columnTest(test, column, rows, project, scope);
      return { name: `${model.name}.${column} ${kind}`, query };
    }),
  );
  // A table's grain is a unique index, which holds at all times.
  const ofGrain =
    model.grain.length && model.materialized === 'view'
      ? [
          {
            name: `${model.name} grain`,
            query: `select from ${rows} group by ${model.grain.map(quoteName).join(', ')} having count(*) > 1`,
          },
        ]
      : [];
  return [...ofGrain, ...ofColumns].map((test) => ({ ...test, severity: 'error' }));
}

/** The built-in models' unit tests are left to `npm test`, since a user's seeds may change what they give. */
const unitTestsOf = (model: SqlModel, project: Project): DataTest[] =>
  (model.isBuiltIn ? [] : model.unit_tests).map((test) => ({
    name: `${model.name}: ${test.name}`,
    severity: 'error',
    query: differingRowsQuery(test, model, project),
  }));

/** Runs the tests of the .yml files and of sql/tests over the companies in scope. */
export async function runDataTests(
  sql: Queries,
  project: Project,
  scope: Scope,
  isOnDemand = false,
): Promise<TestResult[]> {
  const tests: DataTest[] = [
    ...project.models
      .filter(({ tested }) => isOnDemand || tested === 'every_build')
      .flatMap((model) => testsOf(model, project, scope)),
    ...(isOnDemand ? project.models.flatMap((model) => unitTestsOf(model, project)) : []),
    ...project.tests.map((file): DataTest => ({
      name: file.name,
      severity: /^-- severity: warn/m.test(file.source) ? 'warn' : 'error',
      query: project.render(file, scope),
    })),
  ];
  if (tests.length === 0) return [];
  const counts = tests.map(({ query }) => `(select count(*)::int from (${query}\n) as failing)`);
  const [row] = await sql.unsafe<{ failures: number[] }[]>(`select array[${counts.join(', ')}] as failures`);
  return tests.map(({ name, severity }, index) => ({ name, severity, failures: row!.failures[index]! }));
}
