// A stored report's pages, as a person reads them.
import type { Services } from '../../adapters/services.js';
import { fileName } from '../../domain/display/format.js';
import { KvartalError } from '../../domain/errors.js';
import type { PagesToRead } from '../../domain/figures/places.js';
import type { Slot, StoredReport } from '../../domain/mart/types.js';
import { contextOf, type ReportContext } from '../../domain/reader/context.js';
import { pagesNaming } from '../../domain/reader/naming-pages.js';
import { numbersOn, type PageNumber, type ReadNumber } from '../../domain/reader/printed-numbers.js';
import { allCompanies, requireCompany } from '../companies/list.js';
import { assertPdf, storedFile } from '../read/files.js';
import { identifyFile } from '../read/identify.js';
import { layoutOf } from '../read/layouts.js';
import { recentResults } from '../recent-results.js';

const contexts = recentResults<ReportContext>(4);

async function reportWith(services: Services, id: string): Promise<StoredReport | undefined> {
  const [report] = await (await services.db())<StoredReport[]>`select * from raw.reports where id = ${id}`;
  return report;
}

export async function requireReport(services: Services, id: string): Promise<StoredReport> {
  const report = await reportWith(services, id);
  if (!report) throw new KvartalError('not_found', `No stored report has the id ${id}.`);
  return report;
}

export function contextFor(services: Services, { id, company_id, period_end }: StoredReport): Promise<ReportContext> {
  return contexts(services, `${id} ${company_id} ${period_end}`, async () => {
    const { period, ...identity } = await identifyFile(services, id);
    if (!period) throw new KvartalError('no_period', 'The report has no period. Give it one first.');
    const [layout, companies] = [await layoutOf(services, id), await allCompanies(await services.db())];
    return contextOf({ layout, identity: { ...identity, period }, catalogue: services.catalogue, companies });
  });
}

/** The name and length of a stored PDF, which may also be the library's. */
export async function describePdf(services: Services, id: string): Promise<{ name: string; pages: number }> {
  const report = await reportWith(services, id);
  const name = fileName(report?.source ?? '') || id.slice(0, 12);
  return {
    name: /\.pdf$/i.test(name) ? name : `${name}.pdf`,
    pages: report?.page_count ?? (await layoutOf(services, id)).pages.length,
  };
}

export async function storedPdf(services: Services, id: string): Promise<Buffer> {
  const bytes = await storedFile(services, id);
  assertPdf(bytes);
  return bytes;
}

export async function readNumbersAt(services: Services, report: StoredReport, number: number): Promise<ReadNumber[]> {
  const { pages } = await layoutOf(services, report.id);
  const page = pages[number - 1];
  if (!page) throw new KvartalError('not_found', `The report has no page ${number}. Its last is ${pages.length}.`);
  return numbersOn(page, await contextFor(services, report));
}

export async function pageNumbers(services: Services, id: string, page: number): Promise<PageNumber[]> {
  const numbers = await readNumbersAt(services, await requireReport(services, id), page);
  return numbers.map(({ box, printed, form, label, header }) => ({ box, printed, form, label, header }));
}

/** In the period's own report, or else in the next year's, which prints it as a comparative. */
export async function pagesToRead(services: Services, slot: Omit<Slot, 'basis'>): Promise<PagesToRead> {
  const sql = await services.db();
  const company = await requireCompany(sql, slot.company_id);
  const [report] = await sql<StoredReport[]>`
    select * from raw.reports
    where company_id = ${company.id}
      and date_trunc('month', period_end) - make_interval(years => (period_end > ${slot.period_end}::date)::int)
        = date_trunc('month', ${slot.period_end}::date)
    order by period_end, is_correction desc, published_on desc nulls last, created_at desc limit 1`;
  if (!report) return { report_id: null, pages: [] };
  const [layout, context] = [await layoutOf(services, report.id), await contextFor(services, report)];
  return { report_id: report.id, pages: pagesNaming(slot.metric, layout, context) };
}
