// A printed number that a person points at, and the pages to look in.
import type { Box } from '../layout/types.js';
import type { NamingPage } from '../reader/naming-pages.js';

export interface Place {
  report_id: string;
  page: number;
  box: Box;
  /** The figure has the opposite sign, as when a cost or a liability is printed with none. */
  negated?: boolean;
}

/** What a place would give a figure. */
export interface PlacedFigure extends Omit<Place, 'negated'> {
  value: number;
  currency: string | null;
  label: string;
  printed: string;
  header: string;
  /** No unit is printed with the number or its table. */
  is_unit_assumed: boolean;
  /** Its column is for another period or span than the figure. */
  is_other_period: boolean;
  /** The reader met this value in the report, and took it nowhere. */
  is_passed_over: boolean;
}

/** The report in which a figure would be printed, and its pages that name the metric. */
export interface PagesToRead {
  report_id: string | null;
  pages: NamingPage[];
}
