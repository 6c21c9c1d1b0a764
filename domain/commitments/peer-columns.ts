// What Peers shows of a company's commitments and ratings: one row for each column, and the filters on them.
import { minBy } from '../lists.js';
import { gradeOf, lowestOf, notchOf } from './scale.js';
import type { Commitment, CommitmentKind, Rating } from './types.js';

/** What one company's report holds. */
export interface Terms {
  commitments: Commitment[];
  ratings: Rating[];
}

/** The row that a cell shows, and the number that it is sorted by. */
export interface TermCell {
  row: Commitment | Rating;
  value: number;
}

type Choose = (terms: Terms) => TermCell | undefined;

const LOAN_TO_VALUE = ['ltv', 'net_debt_to_property_value_pct'];
const COVERAGE = ['interest_coverage'];
const DIRECTIONS = { raised: 2, new: 1, unchanged: 0, lowered: -1, withdrawn: -2 };

const cellsOf = (rows: Commitment[], valueOf: (row: Commitment) => number | null): TermCell[] =>
  rows.flatMap((row) => {
    const value = valueOf(row);
    return value === null ? [] : { row, value };
  });

/** The tightest limit. One that is narrowed, as to a part of the group, is shown only for want of another. */
const limit =
  (kind: CommitmentKind, metrics: string[], side: 'low' | 'high'): Choose =>
  ({ commitments }) => {
    const all = commitments.filter(
      (own) => own.kind === kind && own.measure === 'level' && metrics.includes(own.metric!) && own[side] !== null,
    );
    const plain = all.filter(({ qualifier }) => !qualifier);
    const cells = cellsOf(plain.length ? plain : all, (row) => row[side]);
    return minBy(cells, ({ value }) => (side === 'high' ? value : -value));
  };

const nearestCovenant =
  (distance: 'value_fall_pct' | 'rate_rise_bp'): Choose =>
  ({ commitments }) => {
    const covenants = commitments.filter(({ kind }) => kind === 'covenant');
    const cells = cellsOf(covenants, (row) => row[distance]);
    return minBy(cells, ({ value }) => value);
  };

const rating: Choose = ({ ratings }) => {
  const row = lowestOf(ratings);
  return row && { row, value: notchOf(row) ?? -1 };
};

/** Amounts of different things cannot be ranked, so guidance is sorted by how it was changed. */
const guidance: Choose = ({ commitments }) => {
  const all = commitments.filter(({ kind }) => kind === 'guidance');
  const row = all.find(({ status }) => status && status !== 'unchanged' && status !== 'new') ?? all[0];
  return row && { row, value: DIRECTIONS[row.status ?? 'unchanged'] };
};

export const TERM_COLUMNS = {
  rating,
  guidance,
  ltv_covenant: limit('covenant', LOAN_TO_VALUE, 'high'),
  ltv_target: limit('target', LOAN_TO_VALUE, 'high'),
  coverage_covenant: limit('covenant', COVERAGE, 'low'),
  coverage_target: limit('target', COVERAGE, 'low'),
  value_fall: nearestCovenant('value_fall_pct'),
  rate_rise: nearestCovenant('rate_rise_bp'),
};
export type TermKey = keyof typeof TERM_COLUMNS;
export const TERM_KEYS = Object.keys(TERM_COLUMNS) as TermKey[];

interface TermFilter {
  /** The column that shows why a company passed. */
  column: TermKey;
  /** Set if it takes a number: the one to start from. */
  under?: number;
  passes: (terms: Terms, under: number) => boolean;
}

const guided = (passes: (row: Commitment) => boolean): TermFilter => ({
  column: 'guidance',
  passes: ({ commitments }) => commitments.some((own) => own.kind === 'guidance' && passes(own)),
});

const near = (column: TermKey, under: number): TermFilter => ({
  column,
  under,
  passes: (terms, most) => (TERM_COLUMNS[column](terms)?.value ?? Infinity) < most,
});

export type TermFilterKey =
  'investment_grade' | 'high_yield' | 'guidance' | 'raised' | 'lowered' | 'value_fall' | 'rate_rise';

export const TERM_FILTERS: Record<TermFilterKey, TermFilter> = {
  investment_grade: { column: 'rating', passes: ({ ratings }) => gradeOf(ratings) === 'investment_grade' },
  high_yield: { column: 'rating', passes: ({ ratings }) => gradeOf(ratings) === 'high_yield' },
  guidance: guided(({ status }) => status !== 'withdrawn'),
  raised: guided(({ status }) => status === 'raised'),
  lowered: guided(({ status }) => status === 'lowered' || status === 'withdrawn'),
  value_fall: near('value_fall', 20),
  rate_rise: near('rate_rise', 200),
};
