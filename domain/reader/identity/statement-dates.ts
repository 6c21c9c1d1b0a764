// The columns of a report's own statements are the best witness of its period.
import { says } from '../../language/word-lists.js';
import type { DocumentLayout, Table } from '../../layout/types.js';
import { calendarSpan, namesSpan, readPeriodPhrase, type Span } from '../../language/period-phrases.js';

export interface StatementDates {
  /** The periods of columns that name their months. */
  spans: Span[];
  /** The latest year that any column names. */
  lastYear?: number;
}

const isForecast = (header: string): boolean => says(header, 'forecast_heading') || says(header, 'pro_forma');

/** A column's period. One that has only its year takes the months from the table's corner or title. */
export function spanOfColumn(header: string, table: Table): Span | undefined {
  if (isForecast(header)) return undefined;
  const phrase = readPeriodPhrase(header);
  if (namesSpan(phrase) || !phrase.years.length) return calendarSpan(phrase);
  const head = [table.corner, ...table.title.split('\n')]
    .map(readPeriodPhrase)
    .find(({ months, years }) => months.length && !years.length);
  return head && calendarSpan({ ...head, years: phrase.years });
}

function isStatement({ rows }: Table): boolean {
  const has = (list: string) => rows.some(({ label }) => says(label, list));
  return (
    rows.length >= 4 && (has('assets_total') || has('equity_and_liabilities') || (has('before_tax') && has('revenue')))
  );
}

/** When the tables that look like statements are for. */
export function statementDates({ pages }: DocumentLayout): StatementDates {
  const tables = pages
    .flatMap((page) => page.tables)
    .filter((table) => isStatement(table) && !says(table.title, 'forecast_heading'));
  const headers = tables.flatMap(({ columns }) => columns.map(({ header }) => header));
  const years = headers.flatMap((header) => (isForecast(header) ? [] : readPeriodPhrase(header).years));
  return {
    spans: tables.flatMap((table) => table.columns.flatMap(({ header }) => spanOfColumn(header, table) ?? [])),
    lastYear: years.length ? Math.max(...years) : undefined,
  };
}
