import { groupBy } from '../../lists.js';
import { type Claim, claimsOf, leaderOf, sameFigure } from './contest.js';
import { corroborate, leadersOf, slotOf } from './corroborate.js';
import { IDENTITIES, type Identity, isWithin } from './identities.js';
import { type Candidate, STATEMENT_WEIGHT } from '../types.js';

export type Confidence = 'high' | 'medium' | 'low';

/** A candidate, and why it won or lost. */
export interface Judged extends Candidate {
  accepted: boolean;
  confidence: Confidence;
  checks: string[];
}

const IDENTITY_BONUS = 1.5;

/** The other figures that an identity needs, for the same period as a claim. */
function partnersOf(identity: Identity, claim: Claim, leaders: Map<string, Claim>): Claim[] | undefined {
  const { metric, basis, end } = claim.cited;
  const partners = identity.metrics.map((key) => {
    if (key === metric.key) return claim;
    const bases = basis === 'instant' ? (['instant', 'ytd', 'quarter'] as const) : ([basis, 'instant'] as const);
    return bases.map((other) => leaders.get(slotOf({ metric: { key }, basis: other, end }))).find(Boolean);
  });
  const found = partners.filter((partner) => partner !== undefined);
  const mixesCurrencies = new Set(found.flatMap(({ cited }) => cited.currency ?? [])).size > 1;
  const mixesPeriods = new Set(found.flatMap(({ cited }) => cited.months ?? [])).size > 1;
  return found.length === partners.length && !mixesCurrencies && !mixesPeriods ? found : undefined;
}

/** Notes the identities that hold for a claim. Returns the one it breaks, if it is the weakest figure in it. */
function testIdentities(claim: Claim, leaders: Map<string, Claim>): string | undefined {
  let broken: string | undefined;
  const ownScore = claim.score;
  for (const identity of IDENTITIES.filter(({ metrics }) => metrics.includes(claim.cited.metric.key))) {
    const partners = partnersOf(identity, claim, leaders);
    if (!partners) continue;
    const years = (partners.find(({ cited }) => cited.months)?.cited.months ?? 12) / 12;
    const ratio = identity.ratio(
      partners.map(({ cited }) => cited.value),
      years,
    );
    if (!Number.isFinite(ratio)) continue;
    if (identity.holds && isWithin(ratio, identity.holds)) claim.checks.push(identity.name);
    const isWeakest = partners.every(
      (partner) =>
        partner === claim ||
        partner.score > ownScore ||
        (partner.score === ownScore && partner.cited.metric.key !== identity.suspect),
    );
    if (identity.possible && !isWithin(ratio, identity.possible) && isWeakest) broken = identity.name;
  }
  if (claim.checks.length) claim.score += IDENTITY_BONUS;
  return broken ?? partOfYearBroken(claim, leaders);
}

/** A later quarter cannot be the whole of its year to date. */
function partOfYearBroken({ cited, score }: Claim, leaders: Map<string, Claim>): string | undefined {
  if (!cited.metric.additive || cited.basis === 'r12') return undefined;
  const other = leaders.get(slotOf({ ...cited, basis: cited.basis === 'ytd' ? 'quarter' : 'ytd' }));
  if (!other || other.cited.months === cited.months || other.score < score || cited.value === 0) return undefined;
  const [quarter, year] = cited.basis === 'ytd' ? [other.cited, cited] : [cited, other.cited];
  const isRepeat = sameFigure(quarter, year) && cited.form !== 'table';
  return isRepeat || (cited.metric.range[0] >= 0 && quarter.value > year.value)
    ? 'the quarter is a part of the year'
    : undefined;
}

/** The identity that a figure from outside the layout tier would break, given the figures already accepted. */
export function identityBrokenBy(candidate: Candidate, accepted: Candidate[]): string | undefined {
  const claimOf = (cited: Candidate, score: number): Claim => ({
    cited,
    members: [cited],
    pages: [cited.page],
    score,
    checks: [],
  });
  return testIdentities(claimOf(candidate, 0), new Map(accepted.map((other) => [slotOf(other), claimOf(other, 1)])));
}

function judgeSlot(candidates: Candidate[], leaders: Map<string, Claim>, currency: string): Judged[] {
  const claims = claimsOf(candidates, currency);
  const broken = new Map(claims.map((claim) => [claim, testIdentities(claim, leaders)]));
  const leader = leaderOf(claims.filter((claim) => !broken.get(claim)));
  const isBacked = leader !== undefined && (leader.pages.length > 1 || leader.checks.length > 0);
  const isRepeated =
    leader !== undefined &&
    new Set(
      leader.members.filter(({ step }) => step === leader.cited.step).map(({ page, box }) => `${page} ${box.join()}`),
    ).size > 1;
  // A rounder printing cannot vouch for the last digits of a number read by OCR.
  const winner = leader?.cited.isOcr && !leader.checks.length && !isRepeated ? undefined : leader;

  const reasonFor = (candidate: Candidate): string => {
    if (winner?.members.includes(candidate)) return `it agrees with the chosen figure on page ${winner.cited.page}`;
    if (candidate.standing !== 'firm') return candidate.reason;
    const claim = claims.find(({ members }) => members.includes(candidate));
    if (!claim) return 'the report prints a plainer measure';
    if (broken.get(claim)) return `it fails the check that ${broken.get(claim)}`;
    if (winner) return `the figure on page ${winner.cited.page} has better evidence`;
    return claim === leader
      ? 'it was read by OCR, and nothing else confirms it'
      : 'the report prints conflicting figures';
  };
  return candidates.map((candidate): Judged => {
    if (candidate !== winner?.cited)
      return { ...candidate, accepted: false, confidence: 'low', checks: [], reason: reasonFor(candidate) };
    const checks = [
      'within the plausible range',
      ...(winner.pages.length > 1 ? [`agrees on pages ${winner.pages.toSorted((a, b) => a - b).join(', ')}`] : []),
      ...winner.checks,
    ];
    const isHigh = (isBacked || candidate.weight >= STATEMENT_WEIGHT) && !candidate.isOcr;
    const reason =
      claims.length > 1
        ? `it has the best evidence of ${claims.length} different figures`
        : 'no other figure competes with it';
    return { ...candidate, accepted: true, confidence: isHigh ? 'high' : 'medium', checks, reason };
  });
}

/** Picks at most one candidate for each metric, basis and period, and says why the others lost. */
export function judge(found: Candidate[], currency: string): Judged[] {
  const candidates = found.map((candidate) => ({ ...candidate }));
  corroborate(candidates, currency);
  const leaders = leadersOf(candidates, currency);
  return [...groupBy(candidates, slotOf).values()].flatMap((slot) => judgeSlot(slot, leaders, currency));
}
