import type { TransactionSql } from 'postgres';
import { isLockFault } from '../../adapters/db/faults.js';
import { quoteName, quoteText, writeState } from '../../adapters/db/sql.js';
import { sha256 } from '../../adapters/hash.js';
import { batches } from '../../domain/lists.js';
import { inScope, type SqlModel, type Project, type Scope } from './project.js';

interface Column {
  name: string;
  type: string;
}

// Keeps each statement's sorts and joins small, however many companies there are.
const COMPANIES_PER_INSERT = 35;

const shapes = new WeakMap<SqlModel, string>();

const columnsOf = (tx: TransactionSql, relation: string) => tx<Column[]>`
  select attname as name, format_type(atttypid, atttypmod) as type
  from pg_attribute
  where attrelid = to_regclass(${relation}) and attnum > 0 and not attisdropped
  order by attnum`;

/** Changes a table to fit its model without dropping it, so that views and grants on it survive. */
async function shapeTable(tx: TransactionSql, model: SqlModel, query: string): Promise<void> {
  await tx.unsafe(
    `create table if not exists ${model.relation} (); create temporary table wanted_shape as ${query}\nwith no data`,
  );
  const [wanted, present] = [await columnsOf(tx, 'wanted_shape'), await columnsOf(tx, model.relation)];
  const changes = [
    ...present
      .filter(({ name }) => !wanted.some((column) => column.name === name))
      .map(({ name }) => `drop column ${quoteName(name)}`),
    ...wanted.flatMap(({ name, type }) => {
      const now = present.find((column) => column.name === name);
      if (!now) return `add column ${quoteName(name)} ${type}`;
      return now.type === type ? [] : `alter column ${quoteName(name)} type ${type} using null`;
    }),
  ];
  const index = (columns: string[], kind: string) =>
    `create ${kind} if not exists ${quoteName(`${model.name}_by_${columns.join('_')}`.slice(0, 63))} on ${model.relation} (${columns.map(quoteName).join(', ')})`;
  const statements = [
    'drop table wanted_shape',
    `delete from ${model.relation}`,
    ...(changes.length ? [`alter table ${model.relation} ${changes.join(', ')}`] : []),
    ...(model.grain.length ? [index(model.grain, 'unique index')] : []),
    ...model.indexes.map((columns) => index(columns, 'index')),
  ];
  await tx.unsafe(statements.join(';\n'));
}

/** Replaces a view in place. One whose columns changed is dropped first, along with the project's views over it. */
async function shapeView(tx: TransactionSql, model: SqlModel, query: string, project: Project): Promise<void> {
  try {
    await tx.savepoint((attempt) => attempt.unsafe(`create or replace view ${model.relation} as ${query}`));
  } catch (error) {
    if (isLockFault(error)) throw error;
    const over = new Set([model.name]);
    const views = project.models.filter(
      (other) =>
        other.materialized === 'view' &&
        (other === model || other.refs.some((ref) => over.has(ref))) &&
        over.add(other.name),
    );
    await tx.unsafe(
      `drop view if exists ${views.map(({ relation }) => relation).join(', ')}; create view ${model.relation} as ${query}`,
    );
  }
}

/** Changes with anything that a view's definition rests on, including the columns of what it selects from. */
function shapeOf(model: SqlModel, project: Project): string {
  const inputs = project.models.filter(({ name }) => model.refs.includes(name));
  if (!shapes.has(model))
    shapes.set(
      model,
      sha256(
        JSON.stringify([
          { ...model, path: '' },
          project.render(model, undefined),
          inputs.map((input) => shapeOf(input, project)),
        ]),
      ),
    );
  return shapes.get(model)!;
}

/** Replacing a view locks its readers out, so one that is there and unchanged is left alone. */
async function isInShape(tx: TransactionSql, model: SqlModel, shape: string): Promise<boolean> {
  const found =
    await tx`select from raw.state where (key, value) = (${`shape of ${model.name}`}, ${shape}) and to_regclass(${model.relation}) is not null`;
  return found.count > 0;
}

/** Creates or changes a model's relation, and writes its descriptions as comments for BI tools to show. */
export async function shapeModel(tx: TransactionSql, model: SqlModel, project: Project): Promise<void> {
  const shape = shapeOf(model, project);
  if (model.materialized === 'view' && (await isInShape(tx, model, shape))) return;
  await writeState(tx, `shape of ${model.name}`, shape);
  const query = project.render(model, undefined);
  await tx.unsafe(`create schema if not exists ${quoteName(model.schema)}`);
  await (model.materialized === 'table' ? shapeTable(tx, model, query) : shapeView(tx, model, query, project));
  const present = (await columnsOf(tx, model.relation)).map(({ name }) => name);
  const descriptions = [
    ...Object.entries(model.measureColumns).filter(([name]) => present.includes(name)),
    ...Object.entries(model.columns).map(([name, { description }]) => [name, description] as const),
  ];
  const comments = descriptions.map(
    ([name, description]) => `comment on column ${model.relation}.${quoteName(name)} is ${quoteText(description)}`,
  );
  await tx.unsafe(
    [`comment on ${model.materialized} ${model.relation} is ${quoteText(model.description)}`, ...comments].join(';\n'),
  );
}

/** Replaces a table's rows for the companies in scope. Until the transaction commits, readers see the old ones. */
export async function fillTable(tx: TransactionSql, model: SqlModel, project: Project, scope: Scope): Promise<void> {
  const own = model.isScoped ? scope : undefined;
  const columns = (await columnsOf(tx, model.relation)).map(({ name }) => quoteName(name)).join(', ');
  const everyCompany = async () =>
    (await tx<{ id: string }[]>`select id from raw.companies order by id`).map(({ id }) => id);
  const groups = model.isScoped ? batches(own ?? (await everyCompany()), COMPANIES_PER_INSERT) : [undefined];
  await tx.unsafe(`delete from ${model.relation} where ${inScope('company_id', own)}`);
  for (const group of groups)
    await tx.unsafe(
      `insert into ${model.relation} (${columns}) select ${columns} from (${project.render(model, group)}\n) as model`,
    );
  if (!own) await tx.unsafe(`analyze ${model.relation}`);
}
