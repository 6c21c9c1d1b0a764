import type { Box } from '../layout/types.js';
import type { Basis } from '../periods.js';
import type { LineUnit } from '../reader/statements/row-units.js';

/** A printed number of a statement. */
export interface StatementCell {
  /** In base units. */
  value: number;
  currency: string | null;
  /** The number to show: an amount at the sheet's scale, and anything else as it is printed. */
  shown: number;
  decimals: number;
  /** The index of the total that it is part of in its own column, and -1 for a sign where that subtracts it. */
  total_row: number | null;
  sign: number;
  report_id: string;
  page: number;
  box: Box;
  is_proved: boolean;
}

/** One statement as reported, with a column a period. */
export interface StatementSheet {
  statement: 'income' | 'balance' | 'cash_flow';
  /** The scale of its amounts: that of the latest report. */
  scale: number;
  columns: {
    period_end: string;
    basis: Basis;
    months: number | null;
    currency: string | null;
    origin: 'reported' | 'comparative';
  }[];
  rows: {
    label: string;
    /** The sub-heading that stands just above it. */
    heading: string | null;
    unit: LineUnit;
    is_total: boolean;
    /** The label of the total that it is part of. */
    section: string | null;
    cells: (StatementCell | null)[];
  }[];
}
