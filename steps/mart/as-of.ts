// The mart as it stood on an earlier day. The same models are run on what was public by then, into temporary tables, so that
// no derived figure, flag, split or restatement can know of anything later.
import type { TransactionSql } from 'postgres';
import { quoteName, quoteText, type Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { parseDay } from '../../domain/periods.js';
import { projectOf } from '../transform/build-marts.js';
import { fillTable } from '../transform/materialize.js';
import type { Project, Scope, SqlModel } from '../transform/project.js';
import { freshMarts, withLastGoodMart } from './fresh.js';

/** The models through which dated facts enter, with the column that holds their day. */
const DAY_COLUMNS: Record<string, string> = {
  stg_reports: 'known_from',
  int_corrections: 'known_from',
  stg_share_prices: 'price_date',
  int_price_adjustments: 'first_price_date',
};

const temporary = (name: string): string => `pg_temp.${quoteName(name)}`;

function datedModels({ models }: Project): Set<string> {
  const dated = new Set(Object.keys(DAY_COLUMNS));
  for (const { name, refs } of models) if (refs.some((ref) => dated.has(ref))) dated.add(name);
  return dated;
}

function neededFor(marts: string[], { models }: Project): SqlModel[] {
  const needed = new Set(marts);
  for (const { name, refs } of models.toReversed()) if (needed.has(name)) refs.forEach((ref) => needed.add(ref));
  return models.filter(({ name }) => needed.has(name));
}

async function buildAsOf(tx: TransactionSql, project: Project, day: string, marts: string[], scope: Scope) {
  const dated = datedModels(project);
  const relationOf = (name: string) =>
    dated.has(name) ? temporary(name) : project.models.find((model) => model.name === name)!.relation;
  const then: Project = { ...project, render: (file, own) => project.render(file, own, relationOf) };
  const view = (name: string, query: string) => tx.unsafe(`create view ${temporary(name)} as ${query}`);
  await tx`select set_config('jit', 'off', true), set_config('work_mem', '32MB', true), set_config('enable_seqscan', 'off', true)`;
  for (const model of neededFor(marts, project).filter(({ name }) => dated.has(name))) {
    const [column, relation] = [DAY_COLUMNS[model.name], temporary(model.name)];
    if (column) await view(model.name, `select * from ${model.relation} where ${column} <= ${quoteText(day)}`);
    else if (model.materialized === 'view') await view(model.name, then.render(model, undefined));
    else {
      await tx.unsafe(`create table ${relation} (like ${model.relation} including indexes)`);
      await fillTable(tx, { ...model, relation }, then, scope);
    }
  }
  for (const { name, relation } of project.models.filter((own) => own.schema === 'marts' && !dated.has(own.name)))
    await view(name, `table ${relation}`);
  await view('reports', `select * from raw.reports where id in (select report_id from ${temporary('stg_reports')})`);
}

/** Sends every query of the marts or the reports to that day's. One of a mart that was not built fails, and shows nothing later. */
function redirected(tx: TransactionSql): Sql {
  const redirect = (text: string) => text.replace(/\bmarts\.|\braw\.(?=reports\b)/g, 'pg_temp.');
  return new Proxy(tx, {
    apply(target, _, [first, ...values]: unknown[]): unknown {
      const parts = Array.isArray(first) && 'raw' in first ? (first as string[]).map(redirect) : undefined;
      return Reflect.apply(target, undefined, [parts ? Object.assign(parts, { raw: parts }) : first, ...values]);
    },
  }) as unknown as Sql;
}

/** Runs reading work on some marts as they stood at the end of a day, for some companies or all. With no day, on today's. */
export async function asOf<T>(
  services: Services,
  { day, marts, scope }: { day: string | undefined; marts: string[]; scope: Scope },
  work: (services: Services) => Promise<T>,
): Promise<T> {
  if (day === undefined) return work(services);
  const [last, sql] = [parseDay(day), await freshMarts(services)];
  const { result } = await sql.begin('isolation level repeatable read', async (tx) => {
    await buildAsOf(tx, projectOf(services), last, marts, scope);
    const then = Object.create(services, { db: { value: () => Promise.resolve(redirected(tx)) } }) as Services;
    const result = await withLastGoodMart(() => work(then));
    await tx`discard temp`;
    return { result };
  });
  return result;
}
