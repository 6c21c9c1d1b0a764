// Which changes stand out against a company's own history.
import type { Change, Figure } from '../figures/cell.js';
import { median } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import type { Brief, Move } from './brief.js';

const FEWEST_EARLIER = 3;
const TIMES_THE_USUAL = 2;
// A figure that has stood still would otherwise make any tick look large, and one tick of a multiple is several percent.
const SMALLEST_USUAL: Partial<Record<Measure['unit'], number>> = { percent: 0.2, multiple: 4, years: 4 };
const MOST_MOVES = 3;

/** A change in points for a percentage, and else in percent. Across zero a percent means nothing. */
export function sizeOf({ value, change, flags }: Figure, { unit }: Measure): number | undefined {
  if (!change || flags.length || change.base.flags.length) return undefined;
  if (unit === 'percent') return change.difference;
  return change.base.value > 0 && value >= 0 ? (change.percent ?? undefined) : undefined;
}

/** Each history is one measure's figures, with their changes, ending with the period in question. */
export function largestMoves(histories: { measure: Measure; against: Move['against']; figures: Figure[] }[]): Move[] {
  const moves = histories.flatMap(({ measure, against, figures }) => {
    const figure = figures.at(-1)!;
    const size = sizeOf(figure, measure);
    const earlier = figures.slice(0, -1).flatMap((own) => sizeOf(own, measure) ?? []);
    if (size === undefined || earlier.length < FEWEST_EARLIER) return [];
    const usual = median(earlier.map(Math.abs))!;
    const times = Math.abs(size) / Math.max(usual, SMALLEST_USUAL[measure.unit] ?? 1);
    return times >= TIMES_THE_USUAL ? { times, move: { figure, against, usual, count: earlier.length } } : [];
  });
  return moves
    .sort((a, b) => b.times - a.times)
    .slice(0, MOST_MOVES)
    .map(({ move }) => move);
}

/** What a note calls a move, and the change on the year that makes one: in points for a percentage, and else in percent. */
const NOTABLE: Record<string, number> = {
  property_value: 5,
  income_from_property_management: 4,
  rental_income: 8,
  epra_nrv_per_share: 10,
  ltv: 3,
  occupancy_rate: 1.5,
};

export interface NotableMove {
  figure: Figure;
  change: Change;
  against: Move['against'];
}

/** The headline figures that have moved much, the most first. Unlike `largestMoves`, it needs no history. */
export function notableMoves({ headline, moves }: Brief, measureOf: (figure: Figure) => Measure): NotableMove[] {
  const unusual = moves
    .filter(({ figure }) => figure.metric in NOTABLE)
    .map(({ figure, against }) => ({ figure, change: figure.change!, against }));
  const large = headline
    .filter(({ figure: { metric } }) => metric in NOTABLE && !unusual.some(({ figure }) => figure.metric === metric))
    .map(({ figure }) => ({
      figure,
      times: Math.abs(sizeOf(figure, measureOf(figure)) ?? 0) / NOTABLE[figure.metric]!,
    }))
    .filter(({ times }) => times >= 1)
    .sort((a, b) => b.times - a.times);
  return [...unusual, ...large.map(({ figure }) => ({ figure, change: figure.change!, against: 'year' as const }))];
}
