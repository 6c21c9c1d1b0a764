import { paged, type Paging } from '../../adapters/db/paging.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import type { RemovalPreview } from '../../domain/mart/decisions.js';
import type { ListedReport, StoredReport } from '../../domain/mart/types.js';
import { requireCompany } from '../companies/list.js';
import { openLibrary } from '../library/collections.js';
import { listDocuments, removeDocument } from '../library/documents.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';
import { listDecisions } from './decisions.js';

/** The stored reports, latest period first: all, a company's, or those with some ids. */
export async function listReports(
  services: Services,
  company?: string,
  { ids, ...paging }: Paging & { ids?: string[] } = {},
): Promise<ListedReport[]> {
  const sql = await services.db();
  const order = sql`order by period_end desc nulls first, company, created_at, id`;
  return sql<ListedReport[]>`
    with page as (
      select reports.*, (select name from raw.companies where id = company_id) as company from raw.reports
      where ${company ? sql`company_id = ${(await requireCompany(sql, company)).id}` : sql`true`}
        and ${ids ? sql`id = any (${ids}::text[])` : sql`true`}
      ${order} ${paged(sql, paging)}
    )
    select *,
      (select count(*) from raw.candidates where report_id = page.id and accepted and period_end = page.period_end) as value_count,
      (
        select source from raw.reports where (company_id, period_end) = (page.company_id, page.period_end) and id <> page.id
        order by created_at limit 1
      ) as same_period_as
    from page ${order}`;
}

export async function storedReport(services: Services, id: string): Promise<StoredReport> {
  const [report] = await (await services.db())<StoredReport[]>`select * from raw.reports where id = ${id}`;
  if (!report) throw new KvartalError('not_found', `No report has the id ${id}.`);
  return report;
}

/** The decisions in force that cite a report, and those with no source in its period or in one that only it tells of. */
export async function previewRemoval(services: Services, id: string): Promise<RemovalPreview> {
  const { company_id, period_end } = await storedReport(services, id);
  const onlyHere = await (await services.db())<{ period_end: string }[]>`
    select candidates.period_end from raw.candidates join raw.reports on reports.id = report_id
    where company_id = ${company_id} group by candidates.period_end having bool_and(report_id = ${id})`;
  const periods = [period_end, ...onlyHere.map((own) => own.period_end)];
  const inForce = (await listDecisions(services)).filter(({ undone_at }) => !undone_at);
  return {
    going: inForce.filter(({ report_id }) => report_id === id),
    staying: inForce.filter(
      (own) => !own.report_id && own.company_id === company_id && periods.includes(own.period_end),
    ),
  };
}

/** Deletes a report with its figures, learned terms, corrections that cite it, its text and its file. The caller builds the mart. */
export async function eraseReport(services: Services, id: string): Promise<{ corrections: number }> {
  const sql = await services.db();
  const corrections = await sql.begin(async (tx) => {
    const cited = await tx<
      { company_id: string }[]
    >`delete from raw.decisions where report_id = ${id} returning company_id`;
    const [report] = await tx<
      { company_id: string | null }[]
    >`delete from raw.reports where id = ${id} returning company_id`;
    if (!report) throw new KvartalError('not_found', `No report has the id ${id}.`);
    await tx`delete from raw.report_urls where file_id = ${id}`;
    await markStale(tx, [report.company_id, ...cited.map(({ company_id }) => company_id)]);
    return cited.length;
  });
  const collections = await sql<{ name: string }[]>`select name from raw.collections`;
  let isStillUsed = false;
  for (const { name } of collections) {
    for (const document of await listDocuments(await openLibrary(services, name), id)) {
      // A file that was also ingested in its own right stays.
      if (document.id.startsWith('report:')) await removeDocument(services, name, [document.id]);
      else isStillUsed = true;
    }
  }
  for (const key of isStillUsed ? [] : await services.blobs.keys())
    if (key.startsWith(id)) await services.blobs.remove(key);
  return { corrections };
}

export async function removeReport(services: Services, id: string): Promise<{ corrections: number }> {
  const erased = await eraseReport(services, id);
  await buildMarts(services);
  return erased;
}
