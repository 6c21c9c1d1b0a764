import type { BreakdownCell } from './breakdowns/types.js';
import type { ReadValue, Signal } from './read-values.js';

export type ReportValue = Pick<
  ReadValue,
  'metric' | 'basis' | 'value' | 'currency' | 'page' | 'box' | 'label' | 'printed' | 'tier' | 'confidence' | 'proof'
> & {
  citation?: string;
};

/** What a report prints for its own period: the line that `kvartal extract --json` writes. */
export interface ReportResult {
  company: string | null;
  period_end: string | null;
  signal: Signal;
  values: ReportValue[];
  missing: { metric: string; reason: 'not_reported' | 'unresolved' }[];
  breakdowns: BreakdownCell[];
  report_id: string | null;
}

export interface ExtractResult extends ReportResult {
  source: string;
  run_id: string;
  cached: boolean;
  notes: string[];
  error?: string;
}
