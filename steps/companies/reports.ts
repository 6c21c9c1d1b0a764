import type { Queries } from '../../adapters/db/sql.js';
import { KvartalError } from '../../domain/errors.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';

interface Stored {
  id: string;
  source: string;
  url: string | null;
  period_end: string;
  published_on: string | null;
}

/** All a company's reports, those for a period (by default its latest), and the end of the period before. */
export async function reportsFor(sql: Queries, { id, name }: { id: string; name: string }, period: string | undefined) {
  const all = await sql<Stored[]>`
    select id, source, url, period_end, published_on from raw.reports
    where company_id = ${id} and period_end is not null order by period_end desc, created_at`;
  const quarter = period && quarterLabel(parsePeriod(period));
  const end = all.find(({ period_end }) => !quarter || quarterLabel(period_end) === quarter)?.period_end;
  if (!end) {
    const latest = all[0] ? ` Its latest is ${quarterLabel(all[0].period_end)}.` : '';
    const error = new KvartalError(
      'not_found',
      `No report of ${name} is loaded${quarter ? ` for ${quarter}` : ''}.${latest}`,
    );
    throw Object.assign(error, { detail: { code: 'no_such_report', params: { company: name } } });
  }
  const own = all.filter(({ period_end }) => period_end === end);
  return { all, end, own, previous: all.find(({ period_end }) => period_end < end)?.period_end };
}
