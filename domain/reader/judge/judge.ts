import { type Reason, reason } from '../../language/reasons.js';
import { groupBy } from '../../lists.js';
import { significantDigits } from '../../language/numbers.js';
import type { ReportContext } from '../context.js';
import { type Candidate, KEY_FIGURES_WEIGHT, positionKey, type SumTerm } from '../types.js';
import { confirmShareCounts, rescaleShareCounts, testIdentities, withoutFaulty } from './checks.js';
import { bracketedComparatives, doubtComparativesOfLosers } from './comparatives.js';
import { type Claim, claimsOf, leaderOf } from './contest.js';
import { corroborate, leadersOf, slotOf } from './corroborate.js';
import type { Member } from './members.js';
import type { UnreadablePlaceOf } from './unreadable-pages.js';

export type Confidence = 'high' | 'medium' | 'low';

/** A sum or an identity holds, it is printed alike in two places, or neither. */
export type Proof = 'arithmetic' | 'repeated' | 'single';

/** A candidate, and why it won or lost. */
export interface Judged extends Candidate {
  accepted: boolean;
  confidence: Confidence;
  checks: Reason[];
  /** Null unless it is accepted. */
  proof: Proof | null;
}

/** The sum that a claim's own digits are in. */
const sumOf = ({ cited, members }: Claim): SumTerm[] | undefined =>
  cited.sum ?? members.find(({ sum, step }) => sum && step === cited.step)?.sum;

function proofOf(claim: Claim): Proof {
  const { cited, members, isProved } = claim;
  if (sumOf(claim) ?? isProved) return 'arithmetic';
  // A rounder printing cannot vouch for the last digits of a number read by OCR.
  const isAlike = (other: Candidate) => other.step === cited.step || (!cited.isOcr && significantDigits(other) >= 3);
  const isElsewhere = (other: Candidate) => other.source !== cited.source && positionKey(other) !== positionKey(cited);
  return cited.isReadTwice || members.some((other) => isAlike(other) && isElsewhere(other)) ? 'repeated' : 'single';
}

/** Why a claim that leads may still not win. */
function objectionTo(
  { cited, members }: Claim,
  proof: Proof,
  unreadablePlaceOf: UnreadablePlaceOf,
): Reason | undefined {
  if (cited.isOcr && proof === 'single') return reason('unconfirmed_ocr');
  const best = members.find(({ inStatement }) => inStatement) ?? cited;
  const unreadable = members.some(({ isOcr }) => isOcr) ? undefined : unreadablePlaceOf(best);
  const isLesser = proof !== 'arithmetic' && members.every(({ weight }) => weight < KEY_FIGURES_WEIGHT);
  return unreadable === 'statement' || (unreadable && isLesser) ? reason('unreadable_page') : undefined;
}

function judgeSlot(
  candidates: Candidate[],
  leaders: Map<string, Claim>,
  currency: string,
  unreadablePlaceOf: UnreadablePlaceOf,
): Judged[] {
  const claims = claimsOf(candidates, currency);
  const broken = new Map(claims.map((claim) => [claim, testIdentities(claim, leaders)]));
  const leader = leaderOf(claims.filter((claim) => !broken.get(claim)));
  const proof = leader && proofOf(leader);
  const objection = leader && objectionTo(leader, proof!, unreadablePlaceOf);
  const winner = objection ? undefined : leader;

  const reasonFor = (candidate: Candidate): Reason => {
    if (winner?.members.includes(candidate)) return reason('agrees_with_chosen', { page: winner.cited.page });
    if (candidate.standing !== 'firm') return candidate.reason;
    const claim = claims.find(({ members }) => members.includes(candidate));
    if (!claim) return reason('plainer_measure_printed');
    if (broken.get(claim)) return reason('fails_check', { check: reason(broken.get(claim)!) });
    if (winner) return reason('rival_is_better', { page: winner.cited.page });
    return claim === leader ? objection! : reason('conflicting_figures');
  };
  return candidates.map((candidate): Judged => {
    if (candidate !== winner?.cited)
      return {
        ...candidate,
        accepted: false,
        confidence: 'low',
        checks: [],
        proof: null,
        sum: undefined,
        reason: reasonFor(candidate),
      };
    const pages = winner.pages.toSorted((a, b) => a - b).join(', ');
    const checks = [
      reason('in_range'),
      ...(winner.pages.length > 1 ? [reason('agrees_on_pages', { pages })] : []),
      ...winner.checks.map((code) => reason(code)),
    ];
    const isHigh = proof !== 'single' && !candidate.isOcr;
    return {
      ...candidate,
      accepted: true,
      confidence: isHigh ? 'high' : 'medium',
      checks,
      reason: claims.length > 1 ? reason('best_of_rivals', { count: claims.length }) : reason('unrivalled'),
      proof: proof!,
      sum: sumOf(winner),
    };
  });
}

/** Picks at most one candidate for each metric, basis and period, and says why the others lost. */
export function judge(
  found: Candidate[],
  segments: Member[],
  { identity: { currency }, period, countsTreasuryShares }: ReportContext,
  unreadablePlaceOf: UnreadablePlaceOf,
): Judged[] {
  const candidates = found.map((candidate) => ({ ...candidate }));
  rescaleShareCounts(candidates, leadersOf(candidates, currency), countsTreasuryShares);
  corroborate(candidates, currency, segments);
  confirmShareCounts(candidates, leadersOf(candidates, currency), countsTreasuryShares);
  const leaders = withoutFaulty(leadersOf(candidates, currency));
  const judged = (some: Candidate[]) =>
    [...groupBy(some, slotOf).values()].flatMap((slot) => judgeSlot(slot, leaders, currency, unreadablePlaceOf));
  const current = judged(candidates.filter(({ end }) => end === period.end));
  const others = candidates.filter(({ end }) => end !== period.end);
  doubtComparativesOfLosers(others, current);
  return [...current, ...judged([...others, ...bracketedComparatives(others, current, period)])];
}
