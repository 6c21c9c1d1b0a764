// The first take on a report, and who has reported. Both are made of cells and quotes, and say nothing that those do not show.
import type { Commitment, Excerpt, Rating } from '../commitments/types.js';
import type { AgainstSource } from '../estimates/types.js';
import type { BreakdownTable, Member } from '../figures/breakdown.js';
import type { Change, Figure, Gap, Mark } from '../figures/cell.js';
import type { Box } from '../layout/types.js';
import type { Language } from '../text.js';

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
  /** Its `url` is where anyone can read it, if that is known. */
  report: { id: string; name: string; published_on: string | null; url?: string };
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
  commitments: Commitment[];
  /** What the last report foresaw for the period that has now ended, with its outcome. */
  past_guidance: Commitment[];
  ratings: Rating[];
  excerpts: Excerpt[];
}

export type SectionKey =
  | 'estimates'
  | 'headline'
  | 'commitments'
  | 'during'
  | 'after'
  | 'one_off'
  | 'outlook'
  | 'moves'
  | 'peers'
  | 'segments'
  | 'credit'
  | 'watch';

export interface Place {
  report_id: string;
  page: number;
  box?: Box;
}

export interface Line {
  /** It ends with its citation, in brackets. */
  text: string;
  /** They open its evidence, the first being what it is about. */
  figures: Figure[];
  /** Where its words stand, if it is about no figure. */
  place?: Place;
  commitment?: Commitment;
  rating?: Rating;
  /** The same as a table's row: name, span, value, and the changes on the year and on the quarter. */
  cells?: [string, string, string, string, string];
  /** The report's own words on this figure's move. */
  quote?: Line;
}

export interface Section {
  key: SectionKey;
  title: string;
  lines: Line[];
}

/** A brief in one language, cut to one page. */
export interface WordedBrief extends Brief {
  title: string;
  /** The report's name, and the day of its publication. */
  subtitle: string;
  language: Language;
  /** A sentence each on what matters most. */
  opening: Line[];
  opening_by: 'rules' | 'model';
  sections: Section[];
  /** What the page had no room for, as a count. */
  footer?: string;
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
