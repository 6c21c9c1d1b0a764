// From an amount and its measure to the low and high of a commitment.
import type { Measure } from '../../catalogue.js';
import type { CommitmentKind } from '../../commitments/types.js';
import { scaled } from '../../language/numbers.js';
import type { Unit } from '../../language/units.js';
import { says } from '../../language/word-lists.js';
import type { Amount } from './amounts.js';
import type { CommitmentContext, Terms } from './types.js';
import { lastIndexIn, withoutAll } from './words.js';

type Side = 'low' | 'high';

const MONTHS_A_YEAR = 12;
const LEAST_AMOUNT = 100_000;
const MOST_TIMES_OR_YEARS = 30;
const MOST_GROWTH = 50;

/** The side that the words or the sign beside an amount give it. */
export function sideOf({ lead, tail }: Pick<Amount, 'lead' | 'tail'>): Side | undefined {
  if (/(?:[>≥]|>=)\s*$/.test(lead) || says(tail, 'commitment_or_more')) return 'low';
  if (/(?:[<≤]|<=)\s*$/.test(lead) || says(tail, 'commitment_or_less')) return 'high';
  const [above, below] = [lastIndexIn(lead, 'commitment_above'), lastIndexIn(lead, 'commitment_below')];
  const after = lead.slice(Math.max(above, below, 0));
  const rest = withoutAll(after, ['commitment_above', 'commitment_below', 'commitment_about', 'commitment_filler']);
  // Only a comparison that stands next to the number is about it: "exceeds the target of 40" is not.
  if (above !== below && !/[a-z]{3}|\d/.test(rest))
    return above > below === says(lead, 'commitment_negation') ? 'high' : 'low';
  const [floor, ceiling] = [lastIndexIn(lead, 'commitment_floor'), lastIndexIn(lead, 'commitment_ceiling')];
  if (floor === ceiling) return undefined;
  return floor > ceiling ? 'low' : 'high';
}

/** A printed number in the measure's own unit. */
export function valueIn(measure: Measure, printed: number, { dimension, scale }: Unit): number {
  if (measure.unit === 'multiple' && dimension === 'percent') return scaled(printed, 0.01);
  if (measure.unit === 'years' && dimension === 'months') return printed / MONTHS_A_YEAR;
  return scaled(printed, scale ?? 1);
}

/** Debt ratios are ceilings, and cover, equity, returns and growth are floors. */
function usualSideOf(measure: Measure, isGrowth: boolean): Side | undefined {
  if (isGrowth) return 'low';
  if (measure.unit === 'money' || measure.unit === 'money_per_share' || !measure.better) return undefined;
  return measure.better === 'lower' ? 'high' : 'low';
}

function isPlausible(measure: Measure, value: number, { dimension }: Unit): boolean {
  if (measure.unit === 'money') return value >= LEAST_AMOUNT;
  if (measure.unit === 'multiple' || measure.unit === 'years') return value > 0 && value < MOST_TIMES_OR_YEARS;
  return value > 0 && (measure.unit === 'percent' ? value <= 100 : Boolean(dimension));
}

/** The limits that an amount sets on a measure, unless they cannot be meant. */
export function limitsOf(
  amount: Amount,
  { measure, isGrowth }: { measure: Measure; isGrowth: boolean },
  kind: CommitmentKind,
  context: CommitmentContext,
): Pick<Terms, 'metric' | 'measure' | 'low' | 'high' | 'currency'> | undefined {
  // One year's dividend is a proposal, whatever policy it follows.
  if (measure.key === 'dividend_per_share' && !isGrowth) return undefined;
  const valueOf = (printed: number) => (isGrowth ? printed : valueIn(measure, printed, amount.unit));
  const [from, to] = [valueOf(amount.from), valueOf(amount.to)];
  if (from > to || !(isGrowth ? from > 0 && to <= MOST_GROWTH : isPlausible(measure, from, amount.unit)))
    return undefined;

  const [stated, usual] = [sideOf(amount), usualSideOf(measure, isGrowth)];
  // "Should the ratio exceed 70 per cent" tells of a breach.
  if (stated && usual && stated !== usual && from === to) return undefined;
  const isNear = !isGrowth && says(amount.lead.trim().split(' ').at(-1)!, 'commitment_about');
  const side = from === to ? (stated ?? (kind === 'guidance' || isNear ? undefined : usual)) : undefined;
  // Levels that differ between lenders are no band to stay within.
  const isSpread = kind === 'covenant' && from !== to;
  if (isSpread && !usual) return undefined;
  const strictest = usual === 'low' ? { low: to, high: null } : { low: null, high: from };
  return {
    metric: measure.key,
    measure: isGrowth ? 'growth' : 'level',
    ...(isSpread ? strictest : { low: side === 'high' ? null : from, high: side === 'low' ? null : to }),
    currency: !isGrowth && measure.unit.startsWith('money') ? context.currencyIn(amount.unit) : null,
  };
}
