import fs from 'node:fs';
import type { Queries } from '../../adapters/db/sql.js';
import { readUserFile } from '../../adapters/files.js';
import { sha256 } from '../../adapters/hash.js';
import type { Mark } from '../../adapters/pdf/render.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import { codesWhere, type Reasons } from '../../domain/language/reasons.js';
import { toShown } from '../../domain/layout/geometry.js';
import type { Box } from '../../domain/layout/types.js';
import type { StoredCandidate, StoredReport } from '../../domain/mart/types.js';
import { storedFile, unpackPortfolio } from '../read/files.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { requireCompany } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';
import { layoutOf } from '../read/layouts.js';

const PAGE_DPI = 120;

/** A report by its file, its URL or the start of its id. */
export async function findReport(services: Services, typed: string): Promise<StoredReport> {
  const bytes = fs.existsSync(typed) ? await readUserFile(typed, services.settings.KVARTAL_MAX_FILE_MB) : undefined;
  const id = bytes ? sha256((await unpackPortfolio(services, bytes))[0]?.bytes ?? bytes) : typed.toLowerCase();
  const [report, other] = await (await services.db())<StoredReport[]>`
    select * from raw.reports
    where (starts_with(id, ${id}) and length(${id}::text) >= 4) or (${id} = ${typed.toLowerCase()}::text and ${typed} in (source, url))
    order by created_at desc limit 2`;
  if (other && report!.id.startsWith(id))
    throw new KvartalError('not_found', `More than one report has an id that starts with "${typed}".`);
  if (!report)
    throw new KvartalError(
      'not_found',
      `"${typed}" is no report that has been read. Run \`kvartal extract\` on it first.`,
    );
  return report;
}

/** True for a candidate that is plainly something else than its metric. */
export const isPlainlyOther = (sql: Queries, reasons: Reasons) =>
  sql`(reason_code = any (${codesWhere(reasons, ({ urgency }) => urgency === 'none')}::text[])) is true`;

/** A report's candidates for a metric: the latest period first, and winners before losers. */
export const candidatesFor = (sql: Queries, reasons: Reasons, reportId: string, metric: string) => sql<
  StoredCandidate[]
>`
  select * from raw.candidates where report_id = ${reportId} and metric = ${metric}
  order by period_end desc, accepted desc, ${isPlainlyOther(sql, reasons)}, basis, page, ordinal`;

/** A page of a stored PDF as a PNG, with marks drawn on it. */
export async function pageImage(services: Services, fileId: string, page: number, marks: Mark[] = []): Promise<Buffer> {
  const [image] = await services
    .workers()
    .run('render', { bytes: await storedFile(services, fileId), pages: [page], dpi: PAGE_DPI, marks });
  return Buffer.from(image!.png);
}

/** The outlines of the tables detected on a page, and of their cells. */
export async function tableMarks(services: Services, fileId: string, number: number): Promise<Mark[]> {
  const page = (await layoutOf(services, fileId)).pages[number - 1]!;
  const mark = (box: Box, style: Mark['style']): Mark => ({ box: toShown(box, page), style });
  return page.tables.flatMap((table) => [
    mark(table.box, 'table'),
    ...table.rows.flatMap((row) => row.cells.flatMap((cell) => (cell ? mark(cell.box, 'cell') : []))),
  ]);
}

/** A company's report for a quarter. Of several editions it is the one that has a value for the metric. */
export async function reportFor(
  services: Services,
  typed: string,
  period: string,
  metric: string,
): Promise<StoredReport> {
  const sql = await freshMarts(services);
  const [company, quarter] = [await requireCompany(sql, typed), quarterLabel(parsePeriod(period))];
  const [report] = await sql<StoredReport[]>`
    select * from raw.reports where company_id = ${company.id} and to_char(period_end, 'YYYY"Q"Q') = ${quarter}
    order by exists (select from marts.metric_facts where (company_id, report_id, metric) = (${company.id}, reports.id, ${metric})) desc, created_at desc limit 1`;
  if (!report) throw new KvartalError('not_found', `No report of ${company.name} for ${quarter} has been read.`);
  return report;
}
