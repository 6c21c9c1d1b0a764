import { type Reason, reason } from '../language/reasons.js';
import type { Metric } from '../catalogue.js';
import type { Issuer } from '../issuers.js';
import type { Box } from '../layout/types.js';
import type { Basis, Month, ReportPeriod } from '../periods.js';
import type { DocumentKind, ReportType } from '../report-types.js';
import type { Language } from '../text.js';

/** What a report says about itself. */
export interface ReportIdentity {
  /** The known company's name, or the name as printed. */
  company: string | null;
  period: ReportPeriod | null;
  type: ReportType | null;
  language: Language;
  currency: string;
  publishedOn: string | null;
  /** It came out on that day after the exchange had closed. */
  isPublishedAfterClose: boolean;
  isCorrection: boolean;
  /** The company as the report itself gives it. */
  issuer: Issuer | null;
  kind: DocumentKind;
  hasDiscontinued: boolean;
  /** It says that the dividend for the last financial year will not be paid as proposed. */
  withdrawsDividend: boolean;
}

/** A company's own label for a metric. */
export interface Term {
  label: string;
  origin: 'glossary' | 'analyst';
}

/**
 * How far a candidate can stand on its own.
 * - firm: it may win.
 * - contextual: it may win once another figure beside it is known to be the group's.
 * - unconfirmed: it may win once a firm candidate shows the same number.
 * - doubtful: it never wins, but shows that the report has something to say about the metric.
 * - excluded: it is known to be something else.
 */
export type Standing = 'firm' | 'contextual' | 'unconfirmed' | 'doubtful' | 'excluded';

/** A part of a sum, or its total, as it is printed. */
export interface SumTerm {
  label: string;
  printed: string;
  /** -1 for a cost that is printed without its minus. */
  sign: number;
  page: number;
  box: Box;
}

/** A number that may be a metric's value. */
export interface Candidate {
  metric: Metric;
  /** Null when the text does not say which period a flow is for. */
  basis: Basis | null;
  end: Month;
  months?: number;
  value: number;
  step: number;
  currency: string | null;
  page: number;
  box: Box;
  label: string;
  printed: string;
  header: string;
  form: 'table' | 'prose' | 'tile';
  isOcr: boolean;
  /** The table or section it stands in, and its row there. */
  source: string;
  row: string;
  /** The outermost heading over it. */
  section?: string;
  /** The figure in brackets after it. */
  bracketed?: Pick<Candidate, 'value' | 'printed' | 'box'>;
  /** In a table's total row, the amounts beside it, which show whose total that is. */
  amountsInRow?: Pick<Candidate, 'value' | 'step'>[];
  /** The total that it is proved to be one member of. */
  whole?: number;
  /** How much its place is trusted: a primary statement most, a tile least. */
  weight: number;
  /** 0 for the plain measure; higher for variants that count only when nothing plainer is printed. */
  rank: number;
  standing: Standing;
  reason: Reason;
  /** It stands in one of the group's proved statements. */
  inStatement?: boolean;
  /** The sum that holds with it in: the parts, then the total. */
  sum?: SumTerm[];
  /** It is in a sum that fails, and in none that clears it. */
  isSuspect?: boolean;
  isRollingColumn?: boolean;
  isInSentenceToo?: boolean;
  /** OCR read the same long number in a table on another page. */
  isReadTwice?: boolean;
  /** It would be firm if its period were known. */
  lacksOnlyPeriod?: boolean;
}

/** Names the spot where a number is printed. */
export const positionKey = ({ page, box }: Candidate | SumTerm): string => `${page} ${box.join()}`;

/** The weight of a primary statement, which outweighs any other place. */
export const STATEMENT_WEIGHT = 6;
export const KEY_FIGURES_WEIGHT = 4;

const STANDINGS: Standing[] = ['firm', 'contextual', 'unconfirmed', 'doubtful', 'excluded'];

/** A standing and why. */
export type Doubt = Pick<Candidate, 'standing' | 'reason'>;

export const FIRM: Doubt = { standing: 'firm', reason: reason('no_doubt') };

/** A doubt for one of the reasons in seeds/reasons. */
export const doubt = (standing: Standing, code: string, params?: Reason['params']): Doubt => ({
  standing,
  reason: reason(code, params),
});

/** The gravest of several doubts. */
export function gravest(...doubts: (Doubt | undefined | false)[]): Doubt {
  let worst = FIRM;
  for (const next of doubts) {
    if (next && STANDINGS.indexOf(next.standing) > STANDINGS.indexOf(worst.standing)) worst = next;
  }
  return { standing: worst.standing, reason: worst.reason };
}
