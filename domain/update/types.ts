// What an update of an analyst's workbook did, as the command, the API and the page give it.
import type { Box } from '../layout/types.js';
import type { Basis } from '../periods.js';

/** A metric or a printed row that a workbook's row may be. */
export interface Candidate {
  /** A metric's key, or a series' id. */
  key: string;
  label: string;
  /** The table that a printed row stands in. */
  table: string | null;
  /** What would be written, in the row's own scale and sign. */
  value: number | null;
}

export interface Cited {
  fact_id: string;
  label: string;
  origin: string;
  report_id: string | null;
  page: number | null;
  box: Box | null;
}

interface Place {
  /** As P&L!O4. */
  cell: string;
  /** The row's own name in the workbook. */
  label: string;
}

export interface Written extends Place {
  /** In the row's own scale and sign, as is the estimate. */
  value: number;
  estimate: number | null;
  /** The cell's number format shows it as a percentage. */
  is_percent: boolean;
  key: string;
  basis: Basis;
  source: Cited;
  /** The further figures of a cell that is a sum. */
  added: Cited[];
}

export interface Carried extends Place {
  formula: string;
}

export type WhyLeft =
  'no_match' | 'several_match' | 'not_found' | 'flagged' | 'left_by_choice' | 'cannot_be_written' | 'already_there';

export interface Left extends Place {
  because: WhyLeft;
  candidates: Candidate[];
}

/** An earlier period's cell that differs from the reports. It is never changed. */
export interface Difference extends Place {
  because: 'restated' | 'typo';
  typed: number;
  reported: number;
}

export interface Update {
  company_id: string;
  company: string;
  period_end: string;
  quarter: string;
  written: Written[];
  carried: Carried[];
  left: Left[];
  differences: Difference[];
}

/** By a cell's name: the key of the candidate that a person has chosen for its row, or null to leave the row alone. */
export type Choices = Record<string, string | null>;
