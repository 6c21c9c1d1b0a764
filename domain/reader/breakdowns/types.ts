import type { BreakdownKind } from '../../figures/query.js';
import type { Box, PageLayout } from '../../layout/types.js';
import type { Basis, Month } from '../../periods.js';
import type { Tier } from '../read-values.js';
import type { CellNumber } from '../tables/table-cells.js';
import type { Sheet } from './sheets.js';

/** One part of a whole. */
export interface Member {
  name: string;
  /** Its place in its sheet. */
  at: number;
  /** Its own page, where each member has a table of its own. */
  page?: PageLayout;
  /** A time bucket's first and last day. */
  from?: string;
  to?: string;
}

/** One metric of one period, divided among members. */
export interface Division {
  breakdown: BreakdownKind;
  sheet: Pick<Sheet, 'page'>;
  members: Member[];
  /** By a member's place in its sheet. */
  cells: (CellNumber | undefined)[];
  /** The heading that names its metric. */
  label: string;
  metric: string;
  end: Month;
  spans: { basis: Basis; months?: number }[];
  scale: number;
  currency: string | null;
  /** The members add up to the total. A ratio's do not. */
  isSummed: boolean;
  /** It needs no other metric beside it to be taken for segments. */
  standsAlone?: boolean;
  total?: { label: string; cell: CellNumber };
  /** The group's metric that the total agrees with. */
  tiedTo?: string;
}

/** A member's figure, as it is stored in raw.breakdown_cells. */
export interface BreakdownCell {
  breakdown: BreakdownKind;
  split: number;
  position: number;
  member: string;
  is_remainder: boolean;
  from_date: string | null;
  to_date: string | null;
  metric: string;
  period_end: string;
  basis: Basis;
  months: number | null;
  value: number;
  currency: string | null;
  tier: Tier;
  proof: 'arithmetic' | 'single';
  page: number;
  box: Box;
  printed: string;
  label: string;
  total_label: string | null;
  total_value: number | null;
  total_box: Box | null;
  tied_to: string | null;
}
