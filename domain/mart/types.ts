// The shapes that the mart and the review steps give to the command line, the API and the web page.
import type { BreakdownKind } from '../figures/query.js';
import type { ReadValue } from '../reader/read-values.js';
import type { Reason } from '../language/reasons.js';
import type { Box } from '../layout/types.js';
import type { Basis } from '../periods.js';

/** One figure's place in the mart. */
export interface Slot {
  company_id: string;
  period_end: string;
  metric: string;
  basis: Basis;
}

/** A row of marts.all_facts that has a value. */
export interface Fact extends Slot {
  fact_id: string;
  months: number | null;
  price_date?: string | null;
  company: string;
  quarter: string;
  value: number;
  currency: string | null;
  origin: 'reported' | 'comparative' | 'derived' | 'corrected';
  report_id: string | null;
  report: string | null;
  page: number | null;
  box: Box | null;
  label: string | null;
  printed: string | null;
  tier: string | null;
  confidence: string | null;
  definition: string | null;
  citation: string | null;
  derived_from: Input[] | null;
  derived_yoy_change: number | null;
  derived_yoy_change_pct: number | null;
  flags: string[];
  flag_codes: string[];
  proof: ReadValue['proof'];
  split_adjusted_value: number;
}

/** What a figure was worked out from: a fact, a printed row that is no metric, or another share class's price. */
export type Input = Omit<Slot, 'company_id'> & Partial<StatementPart> & { share_class?: string; fact_id?: string };

/** A row of a statement that is a part of a derived whole. */
export interface StatementPart {
  report_id: string;
  label: string;
  value: number;
  page: number;
  box: Box;
}

/** As much of a fact as a table or chart needs. */
export type BriefFact = Pick<
  Fact,
  | keyof Slot
  | 'company'
  | 'value'
  | 'currency'
  | 'origin'
  | 'flags'
  | 'split_adjusted_value'
  | 'derived_yoy_change'
  | 'derived_yoy_change_pct'
>;

export interface StoredCandidate extends ReadValue {
  report_id: string;
  ordinal: number;
}

export interface StoredReport {
  id: string;
  source: string;
  company_id: string | null;
  period_end: string | null;
  type: string | null;
  language: string;
  currency: string;
  months_into_year: number | null;
  page_count: number;
  /** Null until this release has read it. */
  proved_statements: string[] | null;
  is_property_report: boolean | null;
}

export interface QueuedReport extends StoredReport {
  company: string | null;
}

export interface ListedReport extends QueuedReport {
  value_count: number;
  /** The source of another report of its company and period. */
  same_period_as: string | null;
}

/** A figure that two reports print differently: two editions, or a comparative and the original. */
export interface Disagreement extends Omit<Slot, 'company_id'> {
  kind: 'edition' | 'comparative';
  report_id: string;
  value: number;
  page: number;
  other_report_id: string;
  other_value: number;
  other_page: number;
}

type Tallies = Record<
  'arithmetic' | 'repeated' | 'single' | `${'editions' | 'comparatives'}_${'compared' | 'agreeing'}`,
  number
>;

export interface AuditedReport
  extends Tallies, Pick<ListedReport, 'source' | 'company' | 'period_end' | 'proved_statements'> {
  report_id: string;
  unresolved: number;
  disagreements: Disagreement[];
  /** Its members' figures by their proof, and how many are parts of a total that is tied to the group's figure. */
  breakdowns: { breakdown: string; arithmetic: number; single: number; tied: number }[];
  doubt: number;
}

export interface Audit {
  reports: AuditedReport[];
  /** `proved` counts the reports whose income statement and balance sheet both add up. */
  totals: Tallies & { reports: number; proved: number };
}

export interface Correction extends Slot {
  id: string;
  /** Shared by all the figures that one decision settled. */
  decision_id?: string | null;
  /** Set when it is about a member of a breakdown. */
  breakdown?: BreakdownKind | null;
  split?: number | null;
  member_key?: string | null;
  action: 'confirm' | 'pick' | 'set' | 'not_reported';
  value: number | null;
  currency: string | null;
  /** What put the value on the latest number of shares when it was decided. */
  split_factor?: number | null;
  reason: string;
  created_at: string;
  undone_at: string | null;
}

export interface Restatement extends Slot {
  currency: string | null;
  original_value: number;
  restated_value: number;
  restated_in: string;
}

export interface Peers {
  quarters: string[];
  quarter: string | null;
  facts: BriefFact[];
}

export interface CompanyHistory {
  name: string;
  facts: BriefFact[];
  reports: StoredReport[];
  restatements: Restatement[];
}

export interface ReviewItem extends Slot, Pick<Correction, 'breakdown' | 'split' | 'member_key'> {
  /** Set when it is about a member of a breakdown. */
  member?: string;
  currency?: string | null;
  company: string;
  problem: 'unresolved' | 'conflicting' | 'implausible';
  /** Its reasons in English. */
  detail: string;
  /** Empty for a stored sentence that no seed knows. */
  reasons: Reason[];
  /** The likeliest candidate, or the flagged figure, as it is printed. */
  label: string | null;
  printed: string | null;
}

export interface ReviewQueue {
  figures: ReviewItem[];
  unassigned: QueuedReport[];
  /** Reports with no statement that adds up, until one of their figures has been checked. */
  unproved: QueuedReport[];
  /** The lists' whole lengths. */
  counts: Record<'figures' | 'unassigned' | 'unproved', number>;
}

/** A figure in a comparison. A column of marts.valuation has the day of its price. */
export type ComparedFact = BriefFact & Pick<Fact, 'definition'> & { months: number | null; price_date?: string };

export interface ComparedCompany {
  company_id: string;
  company: string;
  groups: string[];
  period_end: string;
  is_stale: boolean;
  facts: ComparedFact[];
}

export interface Comparison {
  quarters: string[];
  companies: ComparedCompany[];
  /** The metrics that these companies' glossaries build from different parts. */
  defined_differently: string[];
}
