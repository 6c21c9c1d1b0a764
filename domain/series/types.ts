// A printed row, as it is stored and followed from report to report.
import type { Box } from '../layout/types.js';
import type { Basis } from '../periods.js';

export type RowUnit = 'money' | 'money_per_share' | 'percent' | 'multiple' | 'count' | 'sqm' | 'years' | 'other';

/** Whose a row is. `other` is a segment's, an associate's, a forecast's and the like. */
export type RowScope = 'group' | 'parent' | 'other';

export interface RowCell {
  period_end: string;
  basis: Basis;
  months: number | null;
  /** In base units, with the sign that it is printed with. */
  value: number;
  step: number;
  printed: string;
  box: Box;
  /** It is in a sum that holds. */
  is_proved?: boolean;
}

export interface PrintedRow {
  position: number;
  page: number;
  /** Its table's number in the report. Each set of columns that has its own name counts as a table. */
  table_number: number;
  table_title: string;
  /** The proved statement that it stands in. */
  statement: string | null;
  /** Its sub-heading. */
  section: string;
  /** What its columns are called besides their periods, such as a region. */
  part: string;
  label: string;
  scope: RowScope;
  unit: RowUnit;
  currency: string | null;
  is_unit_assumed: boolean;
  /** Its periods add up, so that a quarter is the difference of two years to date. */
  is_additive: boolean;
  /** The metrics that the reader refused it as, for another cause than its label. */
  refused: string[];
  cells: RowCell[];
}

export interface ReportRow extends PrintedRow {
  report_id: string;
}

export interface Series {
  id: string;
  /** At most one from each report, the earliest first. */
  rows: ReportRow[];
}
