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

/** Each source's deviations, with the `leading` metrics first. `deviationFor` gives undefined for an estimate that is only to be counted. */
export function bySource(
  estimates: Estimate[],
  leading: string[],
  deviationFor: (estimate: Estimate, all: Estimate[]) => Deviation | undefined,
): AgainstSource[] {
  const place = ({ metric }: Estimate) => (leading.includes(metric) ? leading.indexOf(metric) : leading.length);
  return [...groupBy(estimates, ({ source }) => source)].map(([source, all]) => {
    const deviations = all.toSorted((a, b) => place(a) - place(b)).flatMap((own) => deviationFor(own, all) ?? []);
    return { source, deviations, more: all.length - deviations.length };
  });
}

/** Whether a first take has room for an estimate among its source's others. The quarter goes before the year. */
export function isLeading({ metric, basis }: Estimate, all: Estimate[], headline: string[]): boolean {
  if (all.length <= MOST_SHOWN) return true;
  const hasQuarter = all.some((own) => own.metric === metric && own.basis === 'quarter');
  return headline.includes(metric) && (basis === 'quarter' || !hasQuarter);
}
