// A table turned so that its members run one way, whether they are printed in rows or in columns.
import { mentionsPeriod, readPeriodPhrase, resolveSpan, type Span } from '../../language/period-phrases.js';
import { type Unit, unitOf } from '../../language/units.js';
import { isOnly, says } from '../../language/word-lists.js';
import { titlesNearestFirst } from '../../layout/tables/titles.js';
import type { PageLayout, Table } from '../../layout/types.js';
import { groupBy, unique } from '../../lists.js';
import { monthOf, type ReportPeriod, yearOf } from '../../periods.js';
import { fold, singleSpaced, stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import type { CellNumber } from '../tables/table-cells.js';
import type { TableReading } from '../tables/table-reading.js';

/** A row or column that has a number for each member. */
export interface Series {
  label: string;
  /** The sub-heading over it. */
  heading: string;
  /** The words that date it. */
  period: string;
  unit: Unit;
  cells: (CellNumber | undefined)[];
}

export interface Sheet {
  reading: TableReading;
  page: PageLayout;
  /** Its corner, then its title's lines, nearest first. */
  head: string[];
  members: { label: string; heading: string }[];
  series: Series[];
}

const FOOTNOTE_MARK = /\s*(?:\*+|[¹²³⁴⁵]+⁾?|(?<=[\p{L}.] ?)\d\)|\s\))$/u;

/** A label without its footnote mark. */
export const withoutMark = (label: string): string =>
  singleSpaced(label.includes('(') ? label.replace(/\*+$/, '') : label.replace(FOOTNOTE_MARK, '')).trim();

/** "Totalt", "Summa Norr", "Group", or the company's own name. */
export function saysTotal(label: string, { ownName }: ReportContext): boolean {
  const words = wordsOf(label);
  const isOwnName = words.length > 0 && words.every((word) => ownName.has(stem(word)));
  return says(label, 'total') || isOnly(label, 'header_whole') || isOwnName;
}

export const headOf = (table: Table): string[] => [table.corner, ...titlesNearestFirst(table)].filter(Boolean);

/** Parts "Finland 2025" into what it names and when. */
function nameAndPeriod(header: string): { name: string; period: string } {
  if (!mentionsPeriod(header)) return { name: header, period: '' };
  const rest = readPeriodPhrase(header).rest.split(' ');
  const words = header.split(' ');
  const isName = (word: string) => rest.includes(fold(word)) && /[\p{L}%&]/u.test(word);
  return { name: words.filter(isName).join(' '), period: words.filter((word) => !isName(word)).join(' ') };
}

/** Each column's name and period. A name that spans a pair of years may have been given to only one of them. */
export function headersOf({ columns }: Table): { name: string; period: string }[] {
  const headers = columns.map(({ header }) => nameAndPeriod(header));
  const cycle = unique(headers.map(({ period }) => period)).length;
  if (!headers.every(({ period }, at) => period === headers[at % cycle]!.period)) return headers;
  return headers.map(({ name, period }, at) => {
    const fellows = headers.slice(at - (at % cycle), at - (at % cycle) + cycle);
    return { name: name || (fellows.find((fellow) => fellow.name)?.name ?? ''), period };
  });
}

const unitOfSeries = (label: string, cells: Series['cells']): Unit => ({
  ...unitOf(label),
  ...cells.find(Boolean)?.unit,
});

/** The table with its rows as members. */
export function sheetOfRows(reading: TableReading): Sheet {
  const { table, page } = reading;
  const series = headersOf(table).map(({ name, period }, column): Series => {
    const cells = table.rows.map((_, row) => reading.numbersOf(row)[column]);
    return { label: name, heading: '', period, unit: unitOfSeries(name, cells), cells };
  });
  const members = table.rows.map(({ label, heading }) => ({ label: withoutMark(label), heading }));
  return { reading, page, head: headOf(table), members, series };
}

/** One sheet for each block of rows that ends in a total. The block's sub-heading or its total names the metric. */
export function sheetsByBlock(reading: TableReading): Sheet[] {
  const { rows } = reading.table;
  const totals = [...rows.keys()].filter((at) => saysTotal(rows[at]!.label, reading.context));
  if (totals.length < 2) return [];
  const whole = sheetOfRows(reading);
  if (whole.series.some(({ label }) => label)) return [];
  return totals.map((end, block) => {
    const lastOpening = rows.findLastIndex(({ firstUnderHeading }, at) => firstUnderHeading && at <= end);
    const start = Math.max(lastOpening, (totals[block - 1] ?? -1) + 1);
    const heading = start === lastOpening ? rows[start]!.heading : '';
    const series = whole.series.map((own) => ({ ...own, heading, cells: own.cells.slice(start, end + 1) }));
    return { ...whole, head: [rows[end]!.label], members: whole.members.slice(start, end + 1), series };
  });
}

/** The table with some of its columns as members. */
export function sheetOfColumns(reading: TableReading, columns: { name: string; at: number }[], period = ''): Sheet {
  const { table, page } = reading;
  const series = table.rows.map(({ label, heading }, row): Series => {
    const cells = columns.map(({ at }) => reading.numbersOf(row)[at]);
    return { label, heading, period, unit: unitOfSeries(label, cells), cells };
  });
  const members = columns.map(({ name }) => ({ label: withoutMark(name), heading: '' }));
  return { reading, page, head: headOf(table), members, series };
}

/** One sheet for each period that has named columns: at least two members and their total. */
export function sheetsByPeriod(reading: TableReading): Sheet[] {
  const columns = headersOf(reading.table)
    .map((header, at) => ({ ...header, at }))
    .filter(({ name }) => name && !isOnly(name, 'note'));
  return [...groupBy(columns, ({ period }) => period)]
    .filter(([, own]) => unique(own.map(({ name }) => name)).length >= 3)
    .map(([period, own]) => sheetOfColumns(reading, own, period));
}

/** The period that a text names. The first day of a month stands for the end of the month before. */
export function spanIn(text: string, report: ReportPeriod): Span | undefined {
  const phrase = readPeriodPhrase(text);
  const { years, months, day } = phrase;
  if (day === 1 && months.length === 1 && years.length === 1) return { end: monthOf(years[0]!, months[0]!) - 1 };
  const span = resolveSpan(phrase, report);
  // In an interim report, its own bare year is the period so far.
  return span && span.end > report.end && yearOf(span.end) === yearOf(report.end) ? { end: report.end } : span;
}
