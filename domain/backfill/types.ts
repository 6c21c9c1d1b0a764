/** How a company's quarter ended in a backfill. `failed` is a report that was fetched and could not be read. */
export const QUARTER_RESULTS = [
  'read',
  'up_to_date',
  'before_first',
  'not_published',
  'not_found',
  'unreachable',
  'failed',
] as const;
export type QuarterResult = (typeof QUARTER_RESULTS)[number];

export interface CompanyTally {
  company_id: string;
  company: string;
  /** The ends of the quarters, oldest first, by how they ended. Those that are not done yet are in none. */
  quarters: Record<QuarterResult, string[]>;
}

export interface BackfillWait {
  /** `retry` is the pause before what was unreachable is tried again, and `reading` the wait for the last reports. */
  reason: 'rate_limit' | 'retry' | 'reading';
  host: string | null;
  until: string | null;
}

/** A backfill's state, as the command line, the API and the page show it. */
export interface BackfillProgress {
  run_id: string;
  /** A stopped one goes on when the same companies and quarters are asked for again. */
  status: 'running' | 'stopped' | 'completed';
  since: string;
  until: string;
  started_at: string;
  /** Counted in company quarters. */
  done: number;
  total: number;
  seconds_left: number | null;
  current: { company: string; period_end: string } | null;
  waiting: BackfillWait | null;
  companies: CompanyTally[];
}
