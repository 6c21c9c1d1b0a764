// A heading such as "Forecast for 2026" often has the period's outcome below it. The table's columns tell which it holds.
import { readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import { says } from '../../language/word-lists.js';
import { nearestTitle } from '../../layout/tables/titles.js';
import type { Table } from '../../layout/types.js';
import type { ReportPeriod } from '../../periods.js';

/** True when all the periods that a table's columns name are over. */
export function holdsOutcomes(table: Table, period: ReportPeriod): boolean {
  const phrases = table.columns.map(({ header }) => readPeriodPhrase(header)).filter(({ years }) => years.length);
  const spans = phrases.flatMap((phrase) => resolveSpan(phrase, period) ?? []);
  if (spans.length === 0 || spans.length < phrases.length || spans.some(({ end }) => end > period.end)) return false;
  const title = nearestTitle(table) || (table.headings[0] ?? '');
  if (!says(`${title} ${table.corner}`, 'outlook_heading')) return true;
  // Under its own title, a forecast may be dated by when it was given. An outcome stands beside last year's.
  return spans.some(({ end, months }) => months && spans.some((last) => last.end === end - 12));
}
