// A table with its periods in the rows and its metrics in the columns is read turned over.
import { namesPeriod, readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import { says } from '../../language/word-lists.js';
import type { Table } from '../../layout/types.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { doubt } from '../types.js';
import { readTable, type TableReading } from './table-reading.js';

const MIN_METRICS_TO_STAND_ALONE = 3;

/** Years with no label before them are taken for a column of numbers. */
function withYearsAsLabels(table: Table): Table {
  const isOfYears = table.rows.every(({ label, cells }) => !label && /^20\d\d$/.test(cells[0]?.text ?? ''));
  if (!isOfYears) return table;
  const rows = table.rows.map((row) => ({ ...row, label: row.cells[0]!.text, cells: row.cells.slice(1) }));
  return { ...table, rows, columns: table.columns.slice(1) };
}

/** The table with a column for each period, if its rows are periods up to the report's own. A ladder's lie ahead. */
export function transposed(reading: TableReading): TableReading | undefined {
  const { page, source, profile, context } = reading;
  const table = withYearsAsLabels(reading.table);
  const dated = table.rows.filter(({ label }) => {
    const phrase = readPeriodPhrase(label);
    return namesPeriod(phrase) && !/[a-z]/.test(phrase.rest);
  });
  if (dated.length < 2 || dated.length < table.rows.length - 1) return undefined;
  const headers = dated.map(({ heading, label }) => (/^20\d\d$/.test(heading) ? `${heading} ${label}` : label));
  const ends = headers.map((header) => resolveSpan(readPeriodPhrase(header), context.period)?.end ?? Infinity);
  if (Math.max(...ends) !== context.period.end) return undefined;

  const rows = table.columns.map(({ header }, at) => ({
    label: header,
    heading: '',
    firstUnderHeading: false,
    cells: dated.map(({ cells }) => cells[at] ?? null),
  }));
  const metrics = rows.filter(({ label }) => {
    const read = context.lexicon.read(label);
    return isExact(matchLabel(context.lexicon, read, { unit: read.unit, terms: context.terms }));
  });
  // A list of the year's deals or new leases has dates in its rows too, and ends in their total.
  const isList = table.rows.some(({ label }) => says(label, 'total'));
  const standsAlone = !isList && (profile.kind === 'key_figures' || metrics.length >= MIN_METRICS_TO_STAND_ALONE);
  const columns = headers.map((header) => ({ header, left: 0, right: 0 }));
  return readTable({ ...table, columns, rows }, page, `${source} turned over`, context, {
    ...profile,
    doubt: standsAlone ? profile.doubt : doubt('contextual', 'periods_in_rows'),
  });
}
