import { isOnly, says } from '../../language/word-lists.js';
import { median, sum } from '../../lists.js';
import { namesPeriod, namesSpan, readPeriodPhrase } from '../../language/period-phrases.js';
import { isOnlyUnit } from '../../language/units.js';
import { centre, overlap } from '../geometry.js';
import type { GridColumn } from '../tables/grids.js';
import type { TableCell } from '../types.js';

type Group = [first: number, last: number];
type Edge = (extent: GridColumn) => number;

/** The columns that each header of a line covers. */
export type Spanning = (Group | undefined)[];

interface Plan {
  cost: number;
  groups: Spanning;
}

export const ALIGNMENTS: Edge[] = [centre, ({ left }) => left, ({ right }) => right];

// Costs are in column widths of misalignment.
const HALF_A_PERIOD = 0.6;
const UNCOVERED = 0.05;
const OUT_OF_ORDER = 1.5;
const UNPLACED = 3;
const TOO_CLOSE_TO_CALL = 0.08;
const YEARS_UNLIKE_MONTHS = OUT_OF_ORDER / 3;
const ANY_OFFSET_WEIGHT = 0.1;

// In column widths: how far beside its columns a header may stand.
const MAX_GAP_TO_COLUMNS = 0.5;
const DEFAULT_PITCH_POINTS = 60;

/** Whether a header may spread to a column: it must not contradict what the column says itself. */
function canCover(cell: TableCell, below: string): boolean {
  const [upper, lower] = [readPeriodPhrase(cell.text), readPeriodPhrase(below)];
  if (
    isOnly(below, 'note') ||
    isOnly(cell.text, 'note') ||
    (below !== '' && namesPeriod(upper) && !namesPeriod(lower) && (below.includes('%') || says(below, 'change_column')))
  )
    return false;
  if (upper.years.length && lower.years.length) return false;
  if (upper.months.length && (lower.months.length > 1 || lower.rolling)) return false;
  return !(namesSpan(upper) && namesSpan(lower) && lower.years.length && !upper.rolling);
}

/** The cost of leaving a column out: high when the line has the very half of a period that it lacks. */
function uncoveredCost(cells: TableCell[], below: string): number {
  const [uppers, lower] = [cells.map(({ text }) => readPeriodPhrase(text)), readPeriodPhrase(below)];
  const lacksYear =
    namesSpan(lower) && !lower.years.length && !lower.rolling && uppers.some(({ years }) => years.length);
  const lacksSpan = lower.years.length > 0 && !namesSpan(lower) && uppers.some(namesSpan);
  const lacksPeriod = isOnlyUnit(below) && uppers.some(namesPeriod);
  return lacksYear || lacksPeriod ? HALF_A_PERIOD : lacksSpan ? HALF_A_PERIOD / 2 : UNCOVERED;
}

/** The years under one header run the same way as in the rest of the table, and only a span over New Year has two. */
function orderCost(cell: TableCell, group: string[], direction: number): number {
  const years = group.map((text) => readPeriodPhrase(text).years);
  const isMixed = group.some((text) => {
    const { months, years: own } = readPeriodPhrase(`${cell.text} ${text}`);
    return months.length === 2 && own.length > 0 && own.length > 1 !== months[0]! > months[1]!;
  });
  const turns = years.some((own, index) => index > 0 && Math.sign(own[0]! - years[index - 1]![0]!) === -direction);
  return (isMixed ? YEARS_UNLIKE_MONTHS : 0) + (turns ? OUT_OF_ORDER : 0);
}

/**
 * Shares the columns out among spanning headers: first under the alignment that fits them best, then under any that fits as
 * well. `below` is what each column says already.
 */
export function spannings(cells: TableCell[], columns: GridColumn[], below: string[]): Spanning[] {
  const pitch =
    median(columns.slice(1).map((column, index) => column.right - columns[index]!.right)) ?? DEFAULT_PITCH_POINTS;
  const years = below.flatMap((text) => readPeriodPhrase(text).years[0] ?? []);
  const direction = Math.sign((years.find((year) => year !== years[0]) ?? 0) - (years[0] ?? 0));
  const uncovered = below.map((text) => uncoveredCost(cells, text));
  const skipping = (from: number, to: number) => sum(uncovered.slice(from, to));

  function misfit(cell: TableCell, [first, last]: Group, edge: Edge): number {
    const extent = { left: columns[first]!.left, right: columns[last]!.right };
    // A header's own left edge lies somewhere in the gap before its first column.
    const gap = Math.max(0, pitch - (columns[first]!.right - extent.left));
    const slack = edge === ALIGNMENTS[2] ? 0 : edge === centre ? gap / 2 : gap;
    const offset = edge(extent) - edge(cell);
    return (Math.max(-offset, offset - slack, 0) + Math.abs(offset) * ANY_OFFSET_WEIGHT) / pitch;
  }

  const plans = ALIGNMENTS.map((edge) => {
    const known = new Map<string, Plan>();
    const best = (index: number, from: number): Plan => {
      const cell = cells[index];
      if (!cell) return { cost: skipping(from, columns.length), groups: [] };
      const remembered = known.get(`${index} ${from}`);
      if (remembered) return remembered;
      const skipped = best(index + 1, from);
      let plan: Plan = { cost: skipped.cost + UNPLACED, groups: [undefined, ...skipped.groups] };
      for (let first = from; first < columns.length; first++) {
        for (let last = first; last < columns.length; last++) {
          const isRepeat = below[last] !== '' && below.slice(first, last).includes(below[last]!);
          if (last > first && (isRepeat || !canCover(cell, below[last]!) || !canCover(cell, below[first]!))) break;
          if (overlap({ left: columns[first]!.left, right: columns[last]!.right }, cell) < -pitch * MAX_GAP_TO_COLUMNS)
            continue;
          // A header over one column follows that column, whichever way the spanning ones are set.
          const fit = Math.min(
            ...(first === last ? [edge, centre, ALIGNMENTS[2]!] : [edge]).map((own) =>
              misfit(cell, [first, last], own),
            ),
          );
          const rest = best(index + 1, last + 1);
          const cost =
            fit + orderCost(cell, below.slice(first, last + 1), direction) + skipping(from, first) + rest.cost;
          if (cost < plan.cost) plan = { cost, groups: [[first, last], ...rest.groups] };
        }
      }
      known.set(`${index} ${from}`, plan);
      return plan;
    };
    return best(0, 0);
  }).sort((a, b) => a.cost - b.cost);
  return plans.filter(({ cost }) => cost < plans[0]!.cost + TOO_CLOSE_TO_CALL).map(({ groups }) => groups);
}
