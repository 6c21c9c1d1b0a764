// Lays a company's printed statements side by side over time.
import { scaled } from '../language/numbers.js';
import { commonest, groupBy, maxBy, unique } from '../lists.js';
import type { Basis } from '../periods.js';
import { wordsOf } from '../text.js';
import { alignRows } from './align-rows.js';
import { isYearEnd } from './periods.js';
import type { Span } from './request.js';
import type { StatementCell, StatementSheet } from './statement.js';
import type { KnownPeriod } from './stored.js';

type Row = StatementSheet['rows'][number];

/** A row of marts.statement_lines, with its report's period and language. */
export interface Line extends Omit<StatementCell, 'shown' | 'decimals' | 'total_row'>, Omit<Row, 'cells'> {
  statement: StatementSheet['statement'];
  position: number;
  section_position: number | null;
  period_end: string;
  basis: Basis;
  months: number | null;
  origin: 'reported' | 'comparative';
  /** Null in what an earlier reader stored. */
  scale: number | null;
  decimals: number | null;
  language: string;
  edition: number;
  /** Absent in what an earlier reader stored. */
  series_id?: string;
}

const ORDER = ['income', 'balance', 'cash_flow'] as const;
const SCALES = [1e6, 1e3, 1];
const MAX_DECIMALS = 6;

/** How well a printed column answers for a span. Zero if it cannot. */
export function fitOf({ basis, months, origin }: Pick<Line, 'basis' | 'months' | 'origin'>, span: Span): number {
  if (basis === 'instant' || basis === span) return 2;
  if (basis === 'ytd' && (span === 'year' || (span === 'r12' && months === 12))) return 2;
  // A report's own statement is shown on the span that it has, and the column says which.
  return span !== 'year' && origin === 'reported' && basis !== 'r12' ? 1 : 0;
}

/** For each period, the printed column that answers for it, the earliest period first. */
function columnsOf(lines: Line[], span: Span): Line[][] {
  const printed = [...groupBy(lines, (line) => `${line.report_id} ${line.period_end} ${line.basis}`).values()];
  const usual = commonest(printed.map(([first]) => first!.language));
  // A period's own report comes first, then the span, the usual language and the latest edition.
  const merit = ([first]: Line[]) =>
    4e6 * Number(first!.origin === 'reported') +
    2e6 * Number(fitOf(first!, span) === 2) +
    1e6 * Number(first!.language === usual) +
    first!.edition;
  const fitting = printed.filter(([first]) => fitOf(first!, span) > 0);
  return [...groupBy(fitting, ([first]) => first!.period_end)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, rivals]) => maxBy(rivals, merit)!.toSorted((a, b) => a.position - b.position));
}

/** Rows are the same if they are one series, or else if their labels are. Totals, and rows of the same total, hold the others in place. */
function likeness(a: Line, b: Line): number {
  if (a.series_id && a.series_id === b.series_id) return 8;
  const keyOf = (label: string | null) => wordsOf(label ?? '').join(' ');
  if (keyOf(a.label) !== keyOf(b.label) || (a.scale && b.scale && a.unit !== b.unit)) return 0;
  const isSameSection = a.section !== null && b.section !== null && keyOf(a.section) === keyOf(b.section);
  return 2 + Number(isSameSection) + 4 * Number(a.is_total && b.is_total && a.label !== '');
}

/** The scale that a column's amounts are printed in. Where that was not stored, the largest that leaves few decimals. */
function scaleOf(column: Line[]): number {
  const amounts = column.filter(({ unit }) => unit === 'money');
  const stated = commonest(amounts.flatMap(({ scale }) => scale ?? []));
  return stated ?? SCALES.find((scale) => amounts.every(({ value }) => value % (scale / 10) === 0)) ?? 1;
}

function cellOf(line: Line, sheetScale: number, total_row: number | null): StatementCell {
  const { value, currency, report_id, page, box, is_proved, sign } = line;
  const scale = line.unit === 'money' ? sheetScale : (line.scale ?? 1);
  const shown = scaled(value, 1 / scale);
  const printedDecimals =
    line.decimals === null || line.scale === null
      ? (String(shown).split('.')[1]?.length ?? 0)
      : line.decimals + Math.round(Math.log10(scale / line.scale));
  const decimals = Math.min(MAX_DECIMALS, Math.max(0, printedDecimals));
  return { value, currency, report_id, page, box, is_proved, total_row, sign, shown, decimals };
}

function sheetOf(columns: Line[][]): StatementSheet {
  const scale = scaleOf(columns.at(-1)!);
  const aligned = alignRows(columns, likeness);
  const totalOf = ({ section_position }: Line, column: number) =>
    section_position ? aligned.findIndex((lines) => lines[column]?.position === section_position) : -1;
  const rows = aligned.map((lines): Row => {
    const { label, heading, unit, section } = lines.findLast(Boolean)!;
    return {
      ...{ label, heading, unit, section },
      is_total: lines.some((line) => line?.is_total),
      cells: lines.map((line, column) => {
        if (!line) return null;
        const total = totalOf(line, column);
        return cellOf(line, scale, total < 0 ? null : total);
      }),
    };
  });
  return {
    statement: columns[0]![0]!.statement,
    scale,
    columns: columns.map((column) => {
      const { period_end, basis, months, origin } = column[0]!;
      const currency = column.find(({ unit }) => unit === 'money')?.currency ?? null;
      return { period_end, basis, months, origin, currency };
    }),
    rows,
  };
}

export function sheetsOf(stored: Line[], known: KnownPeriod[], span: Span): StatementSheet[] {
  const yearEnds = unique(stored.map(({ period_end }) => period_end)).filter((end) => isYearEnd(end, known));
  const lines = stored.filter(({ period_end }) => span !== 'year' || yearEnds.includes(period_end));
  return ORDER.flatMap((statement) => {
    const columns = columnsOf(
      lines.filter((line) => line.statement === statement),
      span,
    );
    return columns.length ? sheetOf(columns) : [];
  });
}
