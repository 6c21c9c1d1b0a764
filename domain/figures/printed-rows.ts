// The printed rows of a company's reports as people use them. How they are joined into series is in domain/series.
import type { Measure, MetricUnit } from '../catalogue.js';
import { formatValue } from '../display/format.js';
import type { Box } from '../layout/types.js';
import { groupBy, unique } from '../lists.js';
import type { Fact } from '../mart/types.js';
import type { Basis } from '../periods.js';
import type { Language } from '../text.js';
import type { RowScope, RowUnit } from '../series/types.js';

interface Naming {
  series_id: string;
  table_title: string | null;
  section: string | null;
  label: string;
  scope: RowScope;
  metric: string | null;
  unit: RowUnit;
}

/** A row of marts.series_facts. */
export interface SeriesFact extends Naming, Pick<Fact, 'origin' | 'proof' | 'flags' | 'currency'> {
  fact_id: string;
  company_id: string;
  company: string;
  printed_label: string | null;
  period_end: string;
  quarter: string;
  basis: Basis;
  months: number | null;
  value: number;
  report_id: string | null;
  page: number | null;
  box: Box | null;
  printed: string | null;
  comparative_value: number | null;
  position: number;
}

/** A figure that is marked as not reported has no value. */
export type SettledFact = Omit<SeriesFact, 'value'> & { value: number | null };

export interface PrintedRow extends Naming {
  /** The earliest first. */
  facts: SeriesFact[];
}

export interface PrintedRows {
  company_id: string;
  company: string;
  /** How many rows there are, before any limit. */
  total: number;
  rows: PrintedRow[];
}

export const isSeriesId = (key: string): boolean => key.startsWith('row_');

/** Facts by series, in the order given. The rows of one table stay together. */
export function rowsOfFacts(facts: SeriesFact[]): PrintedRow[] {
  const rows = [...groupBy(facts, ({ series_id }) => series_id).values()].map((own) => {
    const inOrder = own.toSorted((a, b) => a.period_end.localeCompare(b.period_end));
    const { series_id, table_title, section, label, scope, metric, unit } = inOrder.at(-1)!;
    return { series_id, table_title, section, label, scope, metric, unit, facts: inOrder };
  });
  return [...groupBy(rows, tableKeyOf).values()].flat();
}

export const tableKeyOf = ({ scope, table_title }: Naming): string => `${scope} ${table_title}`;

/** A row's label, after the sub-heading that tells it from its namesakes. */
export const rowName = ({ section, label }: Pick<Naming, 'section' | 'label'>): string =>
  [section, label].filter(Boolean).join(': ');

/** A number of no known unit is shown bare. */
export const shownUnit = (unit: RowUnit): MetricUnit => (unit === 'other' ? 'count' : unit);

export const rowValueText = ({ value, unit, currency }: SeriesFact, language: Language = 'en'): string =>
  formatValue(value, shownUnit(unit), currency, language);

/** A series as a measure, so that what shows a metric can show it. */
export function measureOfSeries({ series_id, label, unit, basis }: SettledFact): Measure {
  return {
    key: series_id,
    name: { en: label, sv: label },
    definition: { en: '', sv: '' },
    unit: shownUnit(unit),
    kind: basis === 'instant' ? 'balance' : 'flow',
    position: 0,
    additive: false,
  };
}

/** The periods that any of the rows has, the earliest first. */
export const periodsOf = (rows: PrintedRow[]): string[] =>
  unique(rows.flatMap(({ facts }) => facts.map(({ period_end }) => period_end))).sort();

/** A line of a table with periods across: one row on one basis, in one unit. */
export interface RowLine extends PrintedRow, Pick<SeriesFact, 'basis' | 'currency'> {
  cells: (SeriesFact | undefined)[];
}

export const linesOf = (row: PrintedRow, periods: string[]): RowLine[] =>
  [...groupBy(row.facts, ({ basis, unit, currency }) => `${basis} ${unit} ${currency}`).values()].map((facts) => {
    const { basis, unit, currency } = facts[0]!;
    const cells = periods.map((end) => facts.find(({ period_end }) => period_end === end));
    return { ...row, facts, basis, unit, currency, cells };
  });
