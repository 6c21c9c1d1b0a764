import { writeWhole } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import { isSeriesId, rowName, rowValueText } from '../domain/figures/printed-rows.js';
import { evidenceFor } from '../steps/review/evidence.js';
import { keyFor } from '../steps/review/keys.js';
import { pageImage } from '../steps/review/reports.js';
import { print, printJson, tell } from './output.js';

/** Says where a printed row's figure stands, and draws its page. */
export async function explainRow(services: Services, fact_id: string, options: { out?: string; json?: boolean }) {
  if (!isSeriesId(fact_id.split('/')[2] ?? ''))
    throw new UsageError("Give a report and a metric, a company, a quarter and a metric, or a printed row's fact_id.");
  const evidence = await evidenceFor(services, await keyFor(services, { fact_id }));
  const row = evidence.row!;
  const { company, quarter, basis, value, origin, report_id, page, box } = row;
  const isPrinted = origin !== 'derived' && report_id && page && box;
  const shown = value === null ? 'marked as not reported' : `${rowValueText({ ...row, value })} (${origin})`;
  const lines = [
    `${company} ${quarter}, ${rowName(row)}, ${basis}: ${shown}`,
    isPrinted
      ? `Report ${report_id.slice(0, 8)}, page ${page}, prints "${row.printed_label} ${row.printed}".`
      : "It is worked out from the row's figures for other periods.",
    ...row.flags,
  ];
  if (options.json) printJson(evidence);
  else lines.forEach((line) => print(line));
  if (!isPrinted) return;
  const file = options.out ?? `${report_id.slice(0, 8)}-row-p${page}.png`;
  await writeWhole(file, await pageImage(services, report_id, page, [{ box, style: 'chosen' }]));
  tell(`The page is drawn in ${file}.`);
}
