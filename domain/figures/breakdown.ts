// What steps/figures answers with when a query names a breakdown.
import type { Box } from '../layout/types.js';
import type { Correction } from '../mart/types.js';
import type { Basis } from '../periods.js';
import type { Language } from '../text.js';
import type { AskedCompany, Figure } from './cell.js';
import type { BreakdownKind, Query } from './query.js';

export const BREAKDOWN_NAMES: Record<BreakdownKind, Record<Language, string>> = {
  segment: { en: 'Segments', sv: 'Segment' },
  debt_maturity: { en: 'Debt maturities', sv: 'Låneförfall' },
  interest_maturity: { en: 'Interest maturities', sv: 'Ränteförfall' },
  lease_expiry: { en: 'Lease expiries', sv: 'Kontraktsförfall' },
  tenant: { en: 'Largest tenants', sv: 'Största hyresgäster' },
};

/** One member's figure. Its `change` is on the report's own comparative. */
export interface Member extends Figure {
  breakdown: BreakdownKind;
  split: number;
  member: string;
  /** What it keeps over time, when its name drifts. */
  member_key: string;
  position: number;
  is_remainder: boolean;
  from_date: string | null;
  to_date: string | null;
  /** Its part of the total in percent, where the table adds up to a positive total. */
  share: number | null;
}

/** The members that divide one whole, for one metric. */
export interface BreakdownTable {
  company_id: string;
  company: string;
  period_end: string;
  breakdown: BreakdownKind;
  split: number;
  metric: string;
  basis: Basis;
  months: number | null;
  currency: string | null;
  /** The latest was asked for, and the company's latest report has no such table. */
  is_earlier: boolean;
  /** The printed total, and the group's metric that it was found to equal. */
  total: { label: string; value: number; box: Box | null; tied_to: string | null } | null;
  /** A withdrawn or typed member has left the rest short of the total, or over it. Such a table is in no sum. */
  doubt: 'does_not_add_up' | null;
  members: Member[];
}

export interface Breakdowns {
  query: Query;
  companies: AskedCompany[];
  tables: BreakdownTable[];
}

/** All that stands behind a member's figure: the table whose sum proves it, and the decisions about it. */
export interface MemberEvidence {
  member: Member | null;
  table: BreakdownTable | null;
  corrections: Correction[];
}

/** The debt of several companies by the calendar year that it falls due, a wall for each currency. */
export interface MaturityWall {
  walls: {
    currency: string | null;
    /** A ladder's last years are an open bucket, as "2030–", after the single years. Debt with no date, such as commercial paper, has no year. */
    years: {
      label: string;
      year: number | null;
      is_open: boolean;
      value: number;
      companies: (Pick<Figure, 'company_id' | 'company' | 'period_end'> & { value: number; members: Member[] })[];
    }[];
  }[];
  left_out: {
    company_id: string;
    company: string;
    because: 'no_report' | 'no_ladder' | 'does_not_add_up' | 'not_by_year' | 'stale';
  }[];
}
