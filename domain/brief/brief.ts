// The first take on a report, and who has reported. Both are made of cells, and say nothing that the cells do not show.
import type { AgainstSource } from '../estimates/types.js';
import type { BreakdownTable, Member } from '../figures/breakdown.js';
import type { Change, Figure, Gap, Mark } from '../figures/cell.js';

/** A figure with its `change` on a year earlier. */
export interface Headline {
  figure: Figure;
  on_quarter: Change | null;
}

/** A change that is large against the company's own earlier ones. */
export interface Move {
  figure: Figure;
  against: 'year' | 'quarter';
  /** The median size of the earlier changes, in points for a percentage and else in percent, and how many they are. */
  usual: number;
  count: number;
}

/** A figure's place, highest first, among the like figures of those who have reported the quarter. */
export interface Standing {
  figure: Figure;
  rank: number;
  of: number;
  median: number;
  /** Those of the figures behind the median. */
  marks?: Mark[];
}

/** An earlier period's figure as this report prints it. Its `change` is from what was first printed. */
export type Restated = Figure & { change: Change };

export interface Brief {
  company_id: string;
  company: string;
  period_end: string;
  quarter: string;
  report: { id: string; name: string; published_on: string | null };
  /** Left out when the period has none. */
  estimates?: AgainstSource[];
  headline: Headline[];
  moves: Move[];
  peers: Standing[];
  /** The groups or the sector that the peers are of. Empty for all companies. */
  peer_groups: string[];
  /** The segments that changed most. */
  segments: Member[];
  credit: Figure[];
  ladder: BreakdownTable | null;
  restated: Restated[];
  flagged: Figure[];
  /** Printed last time and missing now. Each has last time's figure as `nearest`. */
  missing: Gap[];
  /** The other figures that the report names and that could not be trusted. */
  unresolved: Gap[];
}

export type SectionKey = 'estimates' | 'headline' | 'moves' | 'peers' | 'segments' | 'credit' | 'watch';

/** A brief in one language. A line's figures open its evidence, the first being what it is about. */
export interface WordedBrief extends Brief {
  title: string;
  /** The report's name, and the day of its publication. */
  subtitle: string;
  sections: { key: SectionKey; title: string; lines: { text: string; figures: Figure[] }[] }[];
}

export interface SeasonCompany {
  company_id: string;
  company: string;
  /** The end of its latest loaded report. */
  latest: string | null;
}

export interface Season {
  /** Null while no report is loaded. */
  quarter: string | null;
  quarters: string[];
  groups: string[];
  /** The newest first, each with a few headline figures and their changes on a year earlier. */
  reported: (SeasonCompany & { period_end: string; published_on: string | null; figures: Figure[] })[];
  waiting: SeasonCompany[];
}
