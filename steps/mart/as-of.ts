// The mart as it stood on an earlier day. The same models are run on what was public by then, into temporary tables, so that
// no derived figure, flag, split or restatement can know of anything later.
import type { TransactionSql } from 'postgres';
import { quoteName, quoteText } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { parseDay } from '../../domain/periods.js';
import { projectOf } from '../transform/build-marts.js';
import { fillTable } from '../transform/materialize.js';
import type { Project, CompanySet, SqlModel } from '../transform/project.js';
import { freshMarts } from './fresh.js';
import { type Mart, openMart, relationOf } from './open.js';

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

async function buildAsOf(tx: TransactionSql, then: Project, day: string, models: SqlModel[], companySet: CompanySet) {
  const view = (name: string, query: string) => tx.unsafe(`create view ${temporary(name)} as ${query}`);
  await tx`select set_config('jit', 'off', true), set_config('work_mem', '32MB', true), set_config('enable_seqscan', 'off', true)`;
  for (const model of models) {
    const [column, relation] = [DAY_COLUMNS[model.name], temporary(model.name)];
    if (column) await view(model.name, `select * from ${model.relation} where ${column} <= ${quoteText(day)}`);
    else if (model.materialized === 'view') await view(model.name, then.render(model, undefined));
    else {
      await tx.unsafe(`create table ${relation} (like ${model.relation} including indexes)`);
      await fillTable(tx, { ...model, relation }, then, companySet);
    }
  }
}

/**
 * Runs reading work on some models as they stood at the end of a day, for some companies or all. With no day, on today's.
 * A query of a dated model that was not named fails, and so shows nothing later.
 */
export async function asOf<T>(
  services: Services,
  { day, marts, companySet }: { day: string | undefined; marts: string[]; companySet: CompanySet },
  work: (mart: Mart) => Promise<T>,
): Promise<T> {
  if (day === undefined) return work(await openMart(services));
  const [last, sql, project] = [parseDay(day), await freshMarts(services), projectOf(services)];
  const dated = datedModels(project);
  const relationThen = (name: string) => (dated.has(name) ? temporary(name) : relationOf(services, name));
  const { result } = await sql.begin('isolation level repeatable read', async (tx) => {
    const then: Project = { ...project, render: (file, own) => project.render(file, own, relationThen) };
    const models = neededFor(marts, project).filter(({ name }) => dated.has(name));
    await buildAsOf(tx, then, last, models, companySet);
    const result = await work({
      sql: tx,
      catalogue: services.catalogue,
      relation: (name) => tx.unsafe(relationThen(name)),
    });
    await tx`discard temp`;
    return { result };
  });
  return result;
}
