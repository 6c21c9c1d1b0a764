// What a report promises, is bound by and says of itself. Each stands with the report's own words, and their place.
import type { Box } from '../layout/types.js';

export const COMMITMENT_KINDS = ['guidance', 'target', 'covenant'] as const;
export type CommitmentKind = (typeof COMMITMENT_KINDS)[number];
export type CommitmentStatus = 'new' | 'raised' | 'lowered' | 'unchanged' | 'withdrawn';
export type Agency = 'moodys' | 'sp' | 'fitch' | 'scope' | 'ncr';

export interface Quoted {
  /** As printed, on one page. */
  quote: string;
  page: number;
  box: Box;
}

/** A row of raw.commitments. "At least" has only `low`, "at most" only `high`, and a point has both. */
export interface ReadCommitment extends Quoted {
  kind: CommitmentKind;
  /** A metric's or a derived measure's key. Null if none fits, and for guidance that is withdrawn. */
  metric: string | null;
  /** `growth` is in percent a year. */
  measure: 'level' | 'growth';
  low: number | null;
  high: number | null;
  currency: string | null;
  for_period_end: string | null;
  /** The guidance that it replaces, or the middle of that range. */
  previous: number | null;
  /** In raw, only what the report itself says. The mart also looks at the report before. */
  status: CommitmentStatus | null;
  /** What narrows the promise, in the report's words. */
  qualifier: string | null;
}

/** A row of raw.ratings: an agency's long-term rating of the company. */
export interface ReadRating extends Quoted {
  agency: Agency;
  rating: string;
  outlook: 'stable' | 'positive' | 'negative' | null;
  /** In raw, only where the report says what it was changed from. The mart also looks at the report before. */
  previous_rating: string | null;
}

/** A `cause` says why a figure changed. */
export const EXCERPT_TOPICS = ['during', 'after', 'one_off', 'dividend', 'outlook', 'cause'] as const;
export type ExcerptTopic = (typeof EXCERPT_TOPICS)[number];

/** A row of raw.excerpts: one event, or a sentence or two on a topic. Within a topic, the weightiest stands first. */
export interface Excerpt extends Quoted {
  topic: ExcerptTopic;
  /** The keys of the metrics that it names or plainly moves, as an acquisition moves property_value. */
  metrics: string[];
}

interface OfReport {
  company_id: string;
  company: string;
  period_end: string;
  report_id: string;
}

/** A row of marts.commitments. */
export interface Commitment extends ReadCommitment, OfReport {
  commitment_id: string;
  /** The company's own figure on the same terms. For guidance, that of `for_period_end`, once it is reported. */
  outcome: number | null;
  /** The distance from the outcome to the nearest limit, in the metric's unit. It is negative outside the limits. */
  headroom: number | null;
  /** For guidance on a flow whose year is under way: the year to date. */
  outcome_to_date: number | null;
  /** For a limit on loan-to-value or the equity ratio: the fall in the properties' value that reaches it. */
  value_fall_pct: number | null;
  /** For a limit on interest coverage: the rise in the average rate on all debt that reaches it, in basis points. */
  rate_rise_bp: number | null;
  outcome_fact_id: string | null;
  is_outcome_flagged: boolean;
  origin: 'reported' | 'corrected';
}

/** A row of marts.ratings. */
export interface Rating extends ReadRating, OfReport {
  rating_id: string;
  status: 'new' | 'raised' | 'lowered' | 'unchanged';
  previous_outlook: ReadRating['outlook'];
  origin: 'reported' | 'corrected';
}
