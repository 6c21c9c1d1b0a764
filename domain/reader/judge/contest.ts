import { TAUGHT_RANK } from '../labels/labels.js';
import { maxBy, minBy, unique } from '../../lists.js';
import { agree, significantDigits } from '../../language/numbers.js';
import type { Candidate, Doubt } from '../types.js';

/** Candidates that print one and the same figure. */
export interface Claim {
  /** The most precise trustworthy printing. */
  cited: Candidate;
  members: Candidate[];
  pages: number[];
  score: number;
  /** The codes of the identities that hold for it. */
  checks: string[];
  /** One of them holds to its last digit. */
  isProved?: boolean;
}

const MAX_PAGE_BONUS = 3;
const RANK_COST = 0.5;
// More than any number of repeats can gather: nothing outvotes a proved statement.
const PROVED_BONUS = 10;

/** The metric, basis and period that a candidate competes for. */
export const slotOf = ({
  metric,
  basis,
  end,
}: Pick<Candidate, 'basis' | 'end'> & { metric: { key: string } }): string => `${metric.key} ${basis} ${end}`;

export const mayWin = ({ standing }: Candidate): boolean => standing === 'firm' || standing === 'contextual';

/** Gives candidates another standing. */
export function restate(candidates: Candidate[], { standing, reason }: Doubt): void {
  for (const candidate of candidates) Object.assign(candidate, { standing, reason });
}

type Amount = Pick<Candidate, 'value' | 'step' | 'currency'>;

export const sameFigure = (a: Amount, b: Amount): boolean => a.currency === b.currency && agree(a, b);

/** One off in the last digit is rounding done twice, not a second opinion. */
export const nearlySame = (a: Amount, b: Amount): boolean =>
  sameFigure(a, b) ||
  (a.currency === b.currency &&
    significantDigits(a) >= 3 &&
    Math.abs(a.value - b.value) <= Math.max(a.step, b.step) * 1.01);

const strength = (candidate: Candidate): number =>
  candidate.weight + (candidate.sum ? PROVED_BONUS : 0) - Math.min(candidate.rank, 3) * RANK_COST;

function claimOf(anchor: Candidate, all: Candidate[]): Claim {
  const members = all.filter((other) => sameFigure(anchor, other));
  const finer = members.filter(
    (other) => other.standing === 'firm' && other.rank <= anchor.rank && other.step < anchor.step,
  );
  const finest = minBy(finer, (other) => other.step - other.weight * 1e-9);
  const cited = finest && finer.every((other) => sameFigure(finest, other)) ? finest : anchor;
  const telling = members.filter((other) => other === anchor || significantDigits(other) >= 2);
  const pages = unique(telling.map((other) => other.page));
  return { cited, members, pages, checks: [], score: strength(anchor) + Math.min(pages.length - 1, MAX_PAGE_BONUS) };
}

/** Its table is trusted enough to say which measure is the plain one. */
export const isInTrustedTable = ({ form, weight }: Candidate): boolean => form === 'table' && weight > 2;

/** The rival figures for one metric, basis and period, strongest first. Variants drop out where a table is plainer. */
export function claimsOf(candidates: Candidate[], currency: string): Claim[] {
  const hasExact = candidates.some(({ standing, rank }) => standing === 'firm' && rank === 0);
  const firm = candidates.filter(({ standing, rank }) => standing === 'firm' && !(hasExact && rank === TAUGHT_RANK));
  const inOwnCurrency = firm.filter((candidate) => (candidate.currency ?? currency) === currency);
  const eligible = inOwnCurrency.length ? inOwnCurrency : firm;
  const plainest = Math.min(...eligible.filter(isInTrustedTable).map((candidate) => candidate.rank));
  const supporters = candidates.filter(
    (candidate) => candidate.standing !== 'excluded' && candidate.standing !== 'doubtful',
  );
  const claims: Claim[] = [];
  let open = eligible.filter((candidate) => candidate.rank <= plainest);
  while (open.length) {
    const claim = claimOf(maxBy(open, strength)!, supporters);
    claims.push(claim);
    open = open.filter((candidate) => !claim.members.includes(candidate));
  }
  return claims.sort((a, b) => b.score - a.score);
}

const CLEAR_LEAD = 0.95;

/** The claim that clearly leads, if one does. */
export function leaderOf(claims: Claim[]): Claim | undefined {
  const [best, ...others] = claims.toSorted((a, b) => b.score - a.score);
  const rival = best && others.find((other) => !nearlySame(best.cited, other.cited));
  return best && (!rival || best.score - rival.score >= CLEAR_LEAD) ? best : undefined;
}
