// A model's unit tests: it is run on given rows in place of its inputs, and must give the expected ones.
import { quoteName, quoteText } from '../../adapters/db/sql.js';
import type { UnitTest } from '../../adapters/sql-model-files.js';
import { KvartalError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import type { Project, SqlModel } from './project.js';

/** An input that a test does not give is empty, but for the catalogue. */
const CATALOGUE = 'stg_metrics';

const asJson = (value: unknown): string => `${quoteText(JSON.stringify(value))}::jsonb`;

const columnsIn = ({ expect }: UnitTest): string[] => unique(expect.flatMap((row) => Object.keys(row)));

/** The expected rows, with null in the columns that only other rows name. */
export const expectedRows = (test: UnitTest): object[] =>
  test.expect.map((row) => Object.fromEntries(columnsIn(test).map((name) => [name, row[name] ?? null])));

/** Selects what the model gives, as a JSON `row` of the columns that the test names. */
export function actualRowsQuery(test: UnitTest, model: SqlModel, project: Project): string {
  const unknown = Object.keys(test.given).find((name) => !model.refs.includes(name));
  if (unknown)
    throw new KvartalError('bad_model', `The test "${test.name}" gives ${unknown}, which ${model.name} does not use.`);
  const inputs = project.models.filter(({ name }) => model.refs.includes(name));
  const standIn = (name: string) => quoteName(`given_${name}`);
  const given = inputs.map(({ name, relation }) => {
    const rows = (test.given[name] ?? []).map((row) => ({ ...test.every_row, ...row }));
    const isReal = name === CATALOGUE && !test.given[name];
    const source = isReal ? relation : `jsonb_populate_recordset(null::${relation}, ${asJson(rows)})`;
    return `${standIn(name)} as (select * from ${source})`;
  });
  const fields = columnsIn(test).map((name) => `${quoteText(name)}, model.${quoteName(name)}`);
  return `${given.length ? `with ${given.join(',\n')}` : ''}
    select jsonb_build_object(${fields.join(', ')}) as row
    from (${project.render(model, undefined, standIn)}\n) as model where ${test.where}`;
}

/** Selects the rows that are given but not expected, and the reverse. */
export function differingRowsQuery(test: UnitTest, model: SqlModel, project: Project): string {
  return `
    with actual as (${actualRowsQuery(test, model, project)}),
    expected as (select jsonb_array_elements(${asJson(expectedRows(test))}))
    (table actual except all table expected) union all (table expected except all table actual)`;
}
