// A figure as a few words, which takes a tenth of the room of its fields.
import type { Services } from '../../adapters/services.js';
import { fileName } from '../../domain/display/format.js';
import { groupBy } from '../../domain/lists.js';
import { type Basis, quarterLabel } from '../../domain/periods.js';

export const LEGEND =
  '"3mo" or "9mo" is the length of a flow, and "r12" rolling twelve months. "p4" is page 4 of that period\'s report, unless another file is named.';

export const spanText = ({ basis, months }: { basis: Basis; months: number | null }): string =>
  basis === 'r12' ? 'r12' : months ? `${months}mo` : '';

export const joined = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(' ');

export type PageText = (place: { report_id: string; page: number }, periodEnd: string) => string;

/** Writes a page as "p4", with its file where company and period do not tell which it is. */
export async function pageTexts(services: Services): Promise<PageText> {
  const reports = await (await services.db())<{ id: string; company_id: string; period_end: string; source: string }[]>`
    select id, company_id, period_end, source from raw.reports where period_end is not null`;
  const byId = new Map(
    [...groupBy(reports, ({ company_id, period_end }) => `${company_id} ${quarterLabel(period_end)}`).values()].flatMap(
      (editions) => editions.map((own) => [own.id, { ...own, isAlone: editions.length === 1 }] as const),
    ),
  );
  return ({ report_id, page }, periodEnd) => {
    const report = byId.get(report_id);
    const isPlain = !report || (report.isAlone && report.period_end === periodEnd);
    return isPlain ? `p${page}` : `p${page} of ${fileName(report.source)}`;
  };
}
