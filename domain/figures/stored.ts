// What the mart holds, as the rules of this folder take it.
import type { Slot } from '../mart/types.js';
import type { Figure, Source } from './cell.js';

/** A figure, with the mart's own measure of its change on a year earlier. */
export interface StoredFigure extends Figure {
  yearly_difference?: number | null;
  /** Where its own report prints the figure for a year earlier. */
  comparative_source?: Source | null;
}

/** A period that a company has figures for, from its own report or as a later one's comparative. */
export interface KnownPeriod {
  company_id: string;
  period_end: string;
  has_report: boolean;
  /** The months from the start of its financial year, where that is known. */
  months_into_year: number | null;
  /** It has a year-end or annual report. */
  closes_year: boolean;
}

/** A metric that has no figure although the period's report is loaded, and that a person could settle or has settled. */
export interface OpenMetric extends Omit<Slot, 'basis'> {
  is_withdrawn: boolean;
}
