import type { Figure } from '../figures/cell.js';
import type { Basis } from '../periods.js';

/** A row of raw.estimates. */
export interface Estimate {
  company_id: string;
  period_end: string;
  /** A metric's key, or the id of a series. */
  metric: string;
  basis: Basis;
  source: string;
  /** In base units, with the sign that the reports give the figure. */
  value: number;
  currency: string | null;
  made_on: string;
  label: string | null;
}

/** Above and below are for a measure of which neither more nor less is better. */
export type Verdict = 'beat' | 'miss' | 'in_line' | 'above' | 'below';

/** An outcome against one source's estimate. */
export interface Deviation {
  estimate: Estimate;
  figure: Figure | null;
  /** The outcome less the estimate. Null when they are not compared. */
  difference: number | null;
  /** Null for a percentage, which deviates by points, and across zero. */
  percent: number | null;
  /** Or why they are not compared. */
  verdict: Verdict | 'no_outcome' | 'other_currency' | 'other_shares';
}

export interface AgainstSource {
  source: string;
  deviations: Deviation[];
  /** How many more estimates the source has for the period. */
  more: number;
}
