// What may be ranked, filtered or enter a median.
import { type Cell, type Figure, isFigure, type LeftOut, type Summary } from './cell.js';
import type { Filter, Query } from './query.js';
import { groupBy, median, sum } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import { quarterLabel } from '../periods.js';
import { tidy } from './changes.js';
import { marked } from './marks.js';

/** How the cells of one measure are set against each other. */
export interface Yardstick {
  measure: Measure;
  /** Their changes are compared, not their values. */
  byChange: boolean;
  /** The companies whose latest figures are too old to stand beside the others'. */
  stale: Set<string>;
  /** The companies that are no property companies, and were not asked for by name. */
  outsiders?: Set<string>;
}

/** The number that a figure is compared by. A percentage changes by points. */
export function amountOf({ value, change }: Figure, { measure, byChange }: Yardstick): number | undefined {
  if (!byChange) return value;
  return (measure.unit === 'percent' ? change?.difference : change?.percent) ?? undefined;
}

/** Why a cell cannot be compared with others, if it cannot. */
export function objectionTo(cell: Cell, yardstick: Yardstick): LeftOut['because'] | undefined {
  if (yardstick.outsiders?.has(cell.company_id)) return 'not_property';
  if (yardstick.stale.has(cell.company_id)) return 'stale';
  if (!isFigure(cell)) return cell.missing;
  if (cell.flags.length || (yardstick.byChange && cell.change?.base.flags.length)) return 'flagged';
  return amountOf(cell, yardstick) === undefined ? 'no_base' : undefined;
}

export const usableIn = (cells: Cell[], yardstick: Yardstick): Figure[] =>
  cells.filter(isFigure).filter((figure) => !objectionTo(figure, yardstick));

const setsBy = (figures: Figure[], keyOf: (figure: Figure) => string): Figure[][] =>
  [...groupBy(figures, keyOf).values()].sort(
    (a, b) => b.length - a.length || (b[0]!.months ?? 0) - (a[0]!.months ?? 0),
  );

/** Amounts in different currencies or for different spans are ranked apart. Ratios and changes are ranked together. */
export function ranked(figures: Figure[], yardstick: Yardstick, { order }: Query): Figure[] {
  const isAmount = !yardstick.byChange && yardstick.measure.unit.startsWith('money');
  const sign = order === 'highest' ? -1 : 1;
  const sets = setsBy(figures, ({ currency, months }) =>
    yardstick.byChange ? '' : `${currency} ${isAmount && months}`,
  );
  return sets.flatMap((set) =>
    set
      .toSorted((a, b) => sign * (amountOf(a, yardstick)! - amountOf(b, yardstick)!))
      .map((figure, at) => ({ ...figure, rank: at + 1 })),
  );
}

export const isWithinLimit = ({ rank }: Figure, { skip, limit }: Query): boolean =>
  rank! > skip && (!limit || rank! <= skip + limit);

/**
 * A median never mixes currencies or spans, so there is one for each set of like figures. The largest set comes first,
 * unless several companies are followed `byPeriod`: then each period has its own, in order.
 */
export function summarised(
  figures: Figure[],
  yardstick: Yardstick,
  byPeriod = false,
): { summaries: Summary[]; first: Figure[] } {
  const { measure, byChange } = yardstick;
  const periodOf = ({ period_end }: Figure) => (byPeriod ? quarterLabel(period_end) : '');
  const sets = setsBy(figures, (own) => `${byChange || own.currency} ${own.months} ${periodOf(own)}`).sort((a, b) =>
    periodOf(a[0]!).localeCompare(periodOf(b[0]!)),
  );
  const summaries = sets.map((set) => {
    const amounts = set.map((figure) => amountOf(figure, yardstick)!);
    const summary = {
      metric: measure.key,
      median: tidy(median(amounts)!),
      mean: tidy(sum(amounts) / amounts.length),
      sum: tidy(sum(amounts)),
      count: set.length,
      currency: byChange ? null : set[0]!.currency,
      months: set[0]!.months,
      is_of_changes: byChange,
      ...(byPeriod && { quarter: periodOf(set[0]!) }),
    };
    return marked(summary, byChange ? [...set, ...set.map(({ change }) => change!.base)] : set);
  });
  return { summaries, first: sets[0] ?? [] };
}

const holds = (amount: number, { comparison }: Filter, limit: number): boolean =>
  ({ '>': amount > limit, '>=': amount >= limit, '<': amount < limit, '<=': amount <= limit })[comparison];

/** The figures that a filter can be held against, and those that pass it. A threshold is in `currency`. */
export function filtered(cells: Cell[], filter: Filter, yardstick: Yardstick, currency: string) {
  const usable = usableIn(cells, yardstick);
  const other = usable.find(({ company_id }) => company_id === filter.company);
  const limit = filter.value ?? (other && amountOf(other, yardstick));
  const isAlike = (figure: Figure) =>
    yardstick.byChange ||
    figure.currency === null ||
    (other ? figure.currency === other.currency && figure.months === other.months : figure.currency === currency);
  const judged = limit === undefined ? [] : usable.filter(isAlike);
  return { judged, passed: judged.filter((figure) => holds(amountOf(figure, yardstick)!, filter, limit!)) };
}
