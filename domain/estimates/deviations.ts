// Outcomes against estimates.
import type { Measure } from '../catalogue.js';
import { type Figure, noteOn } from '../figures/cell.js';
import { changeBetween } from '../figures/changes.js';
import { groupBy } from '../lists.js';
import { isCost } from './costs.js';
import type { AgainstSource, Deviation, Estimate, Verdict } from './types.js';

/** A smaller deviation is in line. */
const IN_LINE = { percent: 0.5, points: 0.1 };
/** A source with more estimates than this is cut down to the headline metrics. */
const MOST_SHOWN = 8;

function verdictOn(difference: number, percent: number | null, { key, unit, better }: Measure): Verdict {
  const isSmall =
    unit === 'percent' ? Math.abs(difference) < IN_LINE.points : Math.abs(percent ?? Infinity) < IN_LINE.percent;
  if (isSmall || difference === 0) return 'in_line';
  // A cost is negative, so a higher figure is a smaller cost.
  const good = better ?? (isCost(key) ? 'higher' : undefined);
  if (!good) return difference > 0 ? 'above' : 'below';
  return difference > 0 === (good === 'higher') ? 'beat' : 'miss';
}

export function deviationOf(estimate: Estimate, figure: Figure | undefined, measures: Measure[]): Deviation {
  const uncompared = { estimate, figure: figure ?? null, difference: null, percent: null };
  if (!figure) return { ...uncompared, verdict: 'no_outcome' };
  if (estimate.currency && figure.currency && estimate.currency !== figure.currency)
    return { ...uncompared, verdict: 'other_currency' };
  // Nothing tells whether the estimate was made before the split.
  if (noteOn(figure, 'split_adjusted') ?? noteOn(figure, 'split_adjusted_input'))
    return { ...uncompared, verdict: 'other_shares' };
  const measure = measures.find(({ key }) => key === estimate.metric)!;
  const { difference, percent } = changeBetween({ ...figure, value: estimate.value }, figure, measure.unit);
  return { estimate, figure, difference, percent, verdict: verdictOn(difference, percent, measure) };
}

/** Each source's deviations, with the `leading` metrics first. */
export function bySource(deviations: Deviation[], leading: string[]): AgainstSource[] {
  const place = ({ estimate: { metric } }: Deviation) =>
    leading.includes(metric) ? leading.indexOf(metric) : leading.length;
  return [...groupBy(deviations, ({ estimate }) => estimate.source)].map(([source, own]) => ({
    source,
    deviations: own.toSorted((a, b) => place(a) - place(b)),
    more: 0,
  }));
}

/** What a first take has room for, among the estimates whose outcomes it has loaded. */
export function shortened(
  { source, deviations }: AgainstSource,
  headline: string[],
  isLoaded: (estimate: Estimate) => boolean,
): AgainstSource {
  const loaded = deviations.filter(({ estimate }) => isLoaded(estimate));
  // The quarter goes before the year, unless only the year has an outcome.
  const leading = headline.flatMap((key) => {
    const own = loaded.filter(({ estimate }) => estimate.metric === key);
    const known = own.filter(({ figure }) => figure);
    return known.find(({ estimate }) => estimate.basis === 'quarter') ?? known[0] ?? own[0] ?? [];
  });
  const shown = deviations.length > MOST_SHOWN ? leading : loaded;
  return { source, deviations: shown, more: deviations.length - shown.length };
}
