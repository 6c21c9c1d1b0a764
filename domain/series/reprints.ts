// How far two sets of printed numbers bear each other out.
import { agree, significantDigits } from '../language/numbers.js';
import { sum } from '../lists.js';
import type { RowCell } from './types.js';

export type Point = Pick<RowCell, 'value' | 'step'>;

/** Every printing of each period and basis. */
export type Points = Map<string, Point[]>;

export const slotOf = ({ period_end, basis }: Pick<RowCell, 'period_end' | 'basis'>): string =>
  `${period_end} ${basis}`;

export function addPoint(points: Points, slot: string, point: Point): void {
  const known = points.get(slot);
  if (!known) points.set(slot, [point]);
  else if (!known.some(({ value }) => value === point.value)) known.push(point);
}

/** A balance is an instant where its label is known, and elsewhere has the span of the column that it stands in. */
function printingsOf({ period_end, basis }: Pick<RowCell, 'period_end' | 'basis'>, known: Points): Point[] | undefined {
  const others = basis === 'instant' ? (['quarter', 'ytd', 'r12'] as const) : (['instant'] as const);
  return [basis, ...others].map((own) => known.get(slotOf({ period_end, basis: own }))).find(Boolean);
}

export interface Agreement {
  /** The periods that both have, with the same number and with another. */
  same: number;
  different: number;
  /** The shared numbers, each counted once however often it is printed, and their digits. A nil has none. */
  values: number;
  digits: number;
}

export function agreementOf(cells: (Point & Pick<RowCell, 'period_end' | 'basis'>)[], known: Points): Agreement {
  const digits = new Map<number, number>();
  let [same, different] = [0, 0];
  for (const cell of cells) {
    const printings = printingsOf(cell, known);
    if (!printings) continue;
    const twin =
      printings.find((own) => own.value === cell.value) ??
      printings.find((own) => own.step !== cell.step && agree(own, cell));
    if (!twin) different++;
    else {
      same++;
      if (cell.value && twin.value) digits.set(cell.value, Math.min(significantDigits(cell), significantDigits(twin)));
    }
  }
  return { same, different, values: digits.size, digits: sum([...digits.values()]) };
}
