// Holds a figure against the others of its period.
import { isOnly } from '../../language/word-lists.js';
import { groupBy, sum } from '../../lists.js';
import { type Candidate, FIRM } from '../types.js';
import { type Claim, restate, sameFigure } from './contest.js';
import { slotOf } from './corroborate.js';
import { IDENTITIES, type Identity, isWithin, SIZE_REFERENCES } from './identities.js';

const IDENTITY_BONUS = 1.5;
const SIZE_CHECK = 'size_fits_assets';

/** The other figures that an identity needs, for the same period as a claim. */
function partnersOf(identity: Identity, claim: Claim, leaders: Map<string, Claim>): Claim[] | undefined {
  const { metric, basis, end } = claim.cited;
  const at = (key: string, own: Candidate['basis']) => leaders.get(slotOf({ metric: { key }, basis: own, end }));
  const partners = (basis === 'instant' ? (['ytd', 'quarter'] as const) : [basis])
    .map((flow) => identity.metrics.map((key) => (key === metric.key ? claim : (at(key, 'instant') ?? at(key, flow)))))
    .find((claims) => claims.every(Boolean));
  const found = partners?.filter((partner) => partner !== undefined) ?? [];
  const mixesCurrencies = new Set(found.flatMap(({ cited }) => cited.currency ?? [])).size > 1;
  const mixesPeriods = new Set(found.flatMap(({ cited }) => cited.months ?? [])).size > 1;
  return found.length > 0 && !mixesCurrencies && !mixesPeriods ? found : undefined;
}

const rounding = ({ cited }: Claim): number => cited.step / 2 / Math.abs(cited.value);

/** An identity vouches for a figure's digits only if it holds within rounding, and the others are about as exact. */
function provesDigits(ratio: number, claim: Claim, partners: Claim[]): boolean {
  const slack = sum(partners.map(rounding));
  return Math.abs(ratio - 1) <= slack && slack <= rounding(claim) * 2;
}

/** An amount must be of a size with the balance sheet. */
function sizeBroken({ cited, score }: Claim, leaders: Map<string, Claim>): string | undefined {
  const range = cited.metric.share_of_assets;
  const reference = SIZE_REFERENCES.map((key) =>
    leaders.get(slotOf({ metric: { key }, basis: 'instant', end: cited.end })),
  ).find(Boolean);
  if (
    !range ||
    !reference ||
    reference.cited.currency !== cited.currency ||
    (reference.score < score && reference.pages.length === 1) ||
    !cited.value
  )
    return undefined;
  const share = Math.abs(cited.value) / ((cited.months ?? 12) / 12) / reference.cited.value;
  // Properties are only most of the assets.
  const [least, most] = reference.cited.metric.role ? range : [range[0], range[1] * 20];
  return isWithin(share, [cited.inStatement ? 0 : least, most]) ? undefined : SIZE_CHECK;
}

/** A sentence prints a count in full, and a figure per share bears one out. */
const isVouchedFor = ({ checks, members }: Claim): boolean =>
  checks.length > 0 || members.some(({ form, isInSentenceToo }) => form === 'prose' || isInSentenceToo);

/** Notes the identities that hold for a claim. Returns the code of the one it breaks, if it is the weakest figure in it. */
export function testIdentities(claim: Claim, leaders: Map<string, Claim>): string | undefined {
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
    if (identity.holds && isWithin(ratio, identity.holds)) claim.checks.push(identity.code);
    if (identity.holds && provesDigits(ratio, claim, partners)) claim.isProved = true;
    const isWeakest = partners.every(
      (partner) =>
        partner === claim ||
        partner.score > ownScore ||
        (partner.score === ownScore && partner.cited.metric.key !== identity.suspect),
    );
    const isBlamed = identity.isAlwaysBlamed
      ? identity.suspect === claim.cited.metric.key && !isVouchedFor(claim)
      : isWeakest;
    if (identity.possible && !isWithin(ratio, identity.possible) && isBlamed) broken = identity.code;
  }
  if (claim.checks.length) claim.score += IDENTITY_BONUS;
  if (claim.members.some((member) => member.sum && member.standing === 'firm')) return undefined;
  return broken ?? sizeBroken(claim, leaders) ?? partOfYearBroken(claim, leaders);
}

/** A later quarter cannot be the whole of its year to date. */
function partOfYearBroken({ cited, score }: Claim, leaders: Map<string, Claim>): string | undefined {
  if (!cited.metric.additive || cited.basis === 'r12') return undefined;
  const other = leaders.get(slotOf({ ...cited, basis: cited.basis === 'ytd' ? 'quarter' : 'ytd' }));
  if (!other || other.cited.months === cited.months || other.score < score || cited.value === 0) return undefined;
  const [quarter, year] = cited.basis === 'ytd' ? [other.cited, cited] : [cited, other.cited];
  const isRepeat = sameFigure(quarter, year) && cited.form !== 'table';
  return isRepeat || (cited.metric.range[0] >= 0 && quarter.value > year.value) ? 'quarter_within_year' : undefined;
}

/** Scales a row of share counts that names no unit, where a figure per share proves it to be in thousands. */
export function rescaleShareCounts(
  candidates: Candidate[],
  leaders: Map<string, Claim>,
  holdsOwnShares: boolean,
): void {
  const isInThousands = (cell: Candidate) => {
    const cited = { ...cell, value: cell.value * 1000, step: 1000 };
    const claim: Claim = { cited, members: [cited], pages: [], score: 0, checks: [] };
    return IDENTITIES.some((identity) => {
      const partners =
        identity.holds && identity.metrics.includes(cell.metric.key) && partnersOf(identity, claim, leaders);
      if (!partners) return false;
      const ratio = identity.ratio(
        partners.map((partner) => partner.cited.value),
        1,
      );
      // Only an exact fit also shows that the company's own shares are not counted.
      return holdsOwnShares
        ? !partners.some((partner) => partner.cited.months) && Math.abs(ratio - 1) <= sum(partners.map(rounding))
        : isWithin(ratio, identity.holds!);
    });
  };
  const counts = candidates.filter(
    ({ metric, step, form }) => metric.unit === 'shares' && step === 1 && form === 'table',
  );
  for (const row of groupBy(counts, (cell) => cell.row).values())
    if (row.some(isInThousands)) for (const cell of row) Object.assign(cell, { value: cell.value * 1000, step: 1000 });
}

const MAYBE_OUTSTANDING = [
  'total_of_parts',
  'column_without_period',
  'may_include_other_shares',
  'may_include_treasury_shares',
  'label_has_unknown_word',
  'label_has_unknown_words',
];
// How exactly a figure per share must fix the count, where the company holds some of its shares and where it holds none.
const MAX_SLACK_WITH_OWN_SHARES = 0.0003;
const MAX_SLACK = 0.005;

/** A count that is in doubt is that of the shares outstanding if equity or net asset value per share is worked out on it. */
export function confirmShareCounts(
  candidates: Candidate[],
  leaders: Map<string, Claim>,
  holdsOwnShares: boolean,
): void {
  const isProved = (cited: Candidate) => {
    const claim: Claim = { cited, members: [cited], pages: [], score: 0, checks: [] };
    return IDENTITIES.some((identity) => {
      const partners =
        identity.holds && identity.metrics.includes(cited.metric.key) && partnersOf(identity, claim, leaders);
      if (!partners || partners.some((partner) => partner.cited.months)) return false;
      const slack = sum(partners.map(rounding));
      const ratio = identity.ratio(
        partners.map((partner) => partner.cited.value),
        1,
      );
      return Math.abs(ratio - 1) <= slack && slack <= (holdsOwnShares ? MAX_SLACK_WITH_OWN_SHARES : MAX_SLACK);
    });
  };
  const mayBe = ({ reason: { code, params } }: Candidate) =>
    MAYBE_OUTSTANDING.includes(code) ||
    (code === 'label_of_look_alike' && typeof params?.words === 'string' && isOnly(params.words, 'registered'));
  for (const slot of groupBy(
    candidates.filter(({ metric }) => metric.unit === 'shares'),
    slotOf,
  ).values())
    if (!slot.some(({ standing }) => standing === 'firm')) restate(slot.filter(mayBe).filter(isProved), FIRM);
}

/** Takes out the leaders that are at fault beyond doubt, so that they cannot discredit sound figures. */
export function withoutFaulty(leaders: Map<string, Claim>): Map<string, Claim> {
  const isFaulty = (claim: Claim) => {
    const broken = testIdentities({ ...claim, checks: [] }, leaders);
    return broken === SIZE_CHECK || IDENTITIES.some(({ code, isAlwaysBlamed }) => isAlwaysBlamed && code === broken);
  };
  return new Map([...leaders].filter(([, claim]) => !isFaulty(claim)));
}

/** The code of the identity that a figure from outside the layout tier would break, given the figures already accepted. */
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
