// Makes a model's table or view fit its definition.
import type { TransactionSql } from 'postgres';
import { type Column, columnsOf } from '../../adapters/db/columns.js';
import { isLockFault } from '../../adapters/db/faults.js';
import { quoteName, quoteText, writeState } from '../../adapters/db/sql.js';
import type { Project, SqlModel } from './project.js';

const MAX_NAME_LENGTH = 63;

const shapeKey = ({ name }: SqlModel) => `shape of ${name}`;

function columnChanges(present: Column[], wanted: Column[]): string[] {
  const gone = present.filter(({ name }) => !wanted.some((column) => column.name === name));
  return [
    ...gone.map(({ name }) => `drop column ${quoteName(name)}`),
    ...wanted.flatMap(({ name, type }) => {
      const now = present.find((column) => column.name === name);
      if (!now) return `add column ${quoteName(name)} ${type}`;
      return now.type === type ? [] : `alter column ${quoteName(name)} type ${type} using null`;
    }),
  ];
}

/** Adds the indexes that the table lacks, and drops that of a grain that it no longer has. */
async function indexChanges(tx: TransactionSql, model: SqlModel): Promise<string[]> {
  const present = await tx<{ name: string; is_unique: boolean }[]>`
    select relname as name, indisunique as is_unique from pg_index join pg_class on oid = indexrelid
    where indrelid = to_regclass(${model.relation})`;
  const nameOf = (columns: string[]) => `${model.name}_by_${columns.join('_')}`.slice(0, MAX_NAME_LENGTH);
  const isLacking = (columns: string[]) => columns.length > 0 && !present.some(({ name }) => name === nameOf(columns));
  const create = (kind: string) => (columns: string[]) =>
    `create ${kind} if not exists ${quoteName(nameOf(columns))} on ${model.relation} (${columns.map(quoteName).join(', ')})`;
  const outdated = present.filter(
    ({ name, is_unique }) => is_unique && name.startsWith(nameOf([])) && name !== nameOf(model.grain),
  );
  return [
    ...outdated.map(({ name }) => `drop index if exists ${quoteName(model.schema)}.${quoteName(name)}`),
    ...[model.grain].filter(isLacking).map(create('unique index')),
    ...model.indexes.filter(isLacking).map(create('index')),
  ];
}

/** Changes a table without dropping it, so that views and grants on it survive. It is emptied only if it must change. */
async function shapeTable(tx: TransactionSql, model: SqlModel, query: string): Promise<void> {
  await tx.unsafe(
    `create table if not exists ${model.relation} (); create temporary table wanted_shape as ${query}\nwith no data`,
  );
  const ofColumns = columnChanges(await columnsOf(tx, model.relation), await columnsOf(tx, 'wanted_shape'));
  const changes = [
    ...(ofColumns.length ? [`alter table ${model.relation} ${ofColumns.join(', ')}`] : []),
    ...(await indexChanges(tx, model)),
  ];
  const emptying = changes.length ? [`delete from ${model.relation}`] : [];
  await tx.unsafe(['drop table wanted_shape', ...emptying, ...changes].join(';\n'));
}

/** Drops a model's relation, along with the project's views over it. */
async function drop(tx: TransactionSql, model: SqlModel, kind: string, project: Project): Promise<void> {
  const over = new Set([model.name]);
  const views: string[] = [];
  for (const { name, materialized, refs, relation } of project.models) {
    if (materialized !== 'view' || !refs.some((ref) => over.has(ref))) continue;
    over.add(name);
    views.push(relation);
  }
  if (views.length) await tx.unsafe(`drop view if exists ${views.join(', ')}`);
  await tx.unsafe(`drop ${kind} if exists ${model.relation}`);
}

/** Replaces a view in place. One whose columns changed is dropped first. */
async function shapeView(tx: TransactionSql, model: SqlModel, query: string, project: Project): Promise<void> {
  try {
    await tx.savepoint((attempt) => attempt.unsafe(`create or replace view ${model.relation} as ${query}`));
  } catch (error) {
    if (isLockFault(error)) throw error;
    await drop(tx, model, 'view', project);
    await tx.unsafe(`create view ${model.relation} as ${query}`);
  }
}

/** Writes a model's descriptions as comments, for BI tools to show. */
async function describe(tx: TransactionSql, model: SqlModel): Promise<void> {
  const present = (await columnsOf(tx, model.relation)).map(({ name }) => name);
  const descriptions = [
    ...Object.entries(model.otherColumns).filter(([name]) => present.includes(name)),
    ...Object.entries(model.columns).map(([name, { description }]) => [name, description] as const),
  ];
  const comments = descriptions.map(
    ([name, description]) => `comment on column ${model.relation}.${quoteName(name)} is ${quoteText(description)}`,
  );
  await tx.unsafe(
    [`comment on ${model.materialized} ${model.relation} is ${quoteText(model.description)}`, ...comments].join(';\n'),
  );
}

/**
 * Creates or changes a model's relation, and says whether it did. Replacing a view locks its readers out, so one that fits is left
 * alone even if `isForced`.
 */
export async function shapeModel(
  tx: TransactionSql,
  model: SqlModel,
  project: Project,
  isForced = false,
): Promise<boolean> {
  const print = project.prints.get(model.name)!;
  const [present] = await tx<{ kind: string; print: string | null }[]>`
    select case relkind when 'v' then 'view' else 'table' end as kind, (select value from raw.state where key = ${shapeKey(model)}) as print
    from pg_class where oid = to_regclass(${model.relation})`;
  if (present?.print === print && !(isForced && model.materialized === 'table')) return false;
  await writeState(tx, shapeKey(model), print);
  if (!present) await tx.unsafe(`create schema if not exists ${quoteName(model.schema)}`);
  else if (present.kind !== model.materialized) await drop(tx, model, present.kind, project);
  const query = project.render(model, undefined);
  await (model.materialized === 'table' ? shapeTable(tx, model, query) : shapeView(tx, model, query, project));
  await describe(tx, model);
  return true;
}

/** Every other model is shaped and filled anew when it is next built, since it is missing builds meanwhile. */
export async function trustOnly(tx: TransactionSql, models: SqlModel[]): Promise<void> {
  await tx`delete from raw.state where key like 'shape of %' and key <> all (${models.map(shapeKey)}::text[])`;
}
