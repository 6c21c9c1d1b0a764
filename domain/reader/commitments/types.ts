import type { Measure } from '../../catalogue.js';
import type { ReadCommitment } from '../../commitments/types.js';
import type { ReportContext } from '../context.js';

export interface CommitmentContext extends ReportContext {
  /** The metrics and the derived measures, by key. */
  measures: Map<string, Measure>;
}

/** A commitment before it is given its quote and place. */
export type Terms = Omit<ReadCommitment, 'quote' | 'page' | 'box'>;

export const NO_TERMS = {
  metric: null,
  measure: 'level',
  low: null,
  high: null,
  currency: null,
  for_period_end: null,
  previous: null,
  status: null,
  qualifier: null,
} as const satisfies Omit<Terms, 'kind'>;
