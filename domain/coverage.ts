// Which companies' quarters have a report, and why the others have none.

/** `unread` was found and is not stored: it is being read, could not be read, or was removed. */
export const COVERAGE_STATES = [
  'stored',
  'unread',
  'not_found',
  'unreachable',
  'not_published',
  'before_first',
  'not_searched',
] as const;
export type CoverageState = (typeof COVERAGE_STATES)[number];

export const COVERAGE_SIGNS: Record<CoverageState, string> = {
  stored: '✓',
  unread: '!',
  not_found: '?',
  unreachable: '×',
  not_published: '…',
  before_first: '–',
  not_searched: '·',
};

export interface CoverageCell {
  /** The calendar quarter's end, also for a report of a broken year. */
  period_end: string;
  state: CoverageState;
  reports: { id: string; source: string }[];
  /** How many metrics the mart has. A gap may have some, from later reports. */
  metrics: number;
  /** What the last search for a gap noted. */
  notes: string[];
  searched_at: string | null;
}

export interface CoverageGrid {
  /** The quarters' ends, oldest first. */
  quarters: string[];
  /** Each has a cell for every quarter. */
  companies: { company_id: string; company: string; cells: CoverageCell[] }[];
}

/** `outcome` is that of the last search, if there has been one. */
export function coverageState(hasReport: boolean, outcome: string | null): CoverageState {
  if (hasReport) return 'stored';
  if (outcome === 'found' || outcome === 'up_to_date') return 'unread';
  return COVERAGE_STATES.find((state) => state === outcome) ?? 'not_searched';
}
