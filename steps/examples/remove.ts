import { lockFor, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { ExamplesRemoved } from '../../domain/examples.js';
import { undoImport } from '../companies/imports.js';
import { eraseReport } from '../review/stored-reports.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';
import { exampleIds } from './marks.js';

const exampleCompanies = (tx: Queries) => tx<{ id: string; name: string; is_in_use: boolean }[]>`
  select id, name,
    listed
      or exists (select from raw.reports where company_id = companies.id)
      or exists (select from raw.share_prices where company_id = companies.id)
      or exists (select from raw.estimates where company_id = companies.id)
      or exists (select from raw.companies as other where other.merged_into = companies.id) as is_in_use
  from raw.companies where id in (${exampleIds(tx, 'company')}) order by name`;

async function deleteCompanies(tx: Queries, ids: string[]): Promise<void> {
  const tables = await tx<{ name: string }[]>`
    select conrelid::regclass::text as name from pg_constraint where confrelid = 'raw.companies'::regclass`;
  for (const { name } of tables) await tx`delete from ${tx(name)} where company_id = any (${ids}::text[])`;
  await tx`delete from raw.companies where id = any (${ids}::text[])`;
  await markStale(tx, ids);
}

/** Takes out what loading the examples brought, with the decisions on their figures. The marks go last, so it can be run again if it is cut short. */
export async function removeExamples(services: Services): Promise<ExamplesRemoved> {
  const sql = await services.db();
  const imports = await sql<{ id: string }[]>`
    select id from raw.imports where id::text in (${exampleIds(sql, 'import')})`;
  for (const { id } of imports) await undoImport(services, id);
  const reports = await sql<{ id: string }[]>`select id from raw.reports where id in (${exampleIds(sql, 'report')})`;
  for (const { id } of reports) await eraseReport(services, id);
  const companies = await sql.begin(async (tx) => {
    await lockFor(tx, 'companies');
    const all = await exampleCompanies(tx);
    const unused = all.filter(({ is_in_use }) => !is_in_use).map(({ id }) => id);
    await deleteCompanies(tx, unused);
    await tx`delete from raw.imports where id::text in (${exampleIds(tx, 'import')})`;
    await tx`
      delete from raw.runs
      where kind in ('report', 'ingest')
        and coalesce(report_id, artifacts ->> 'pdf', artifacts ->> 'file') in (${exampleIds(tx, 'report')})`;
    await tx`delete from raw.examples`;
    return all;
  });
  await buildMarts(services);
  const named = (isKept: boolean) => companies.filter(({ is_in_use }) => is_in_use === isKept).map(({ name }) => name);
  return { reports: reports.length, companies: named(false), kept: named(true) };
}
