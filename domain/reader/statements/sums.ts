// Finds the totals of a table by arithmetic. A printed number stands for an interval: 412 is 411.5 to 412.5.
import { concatMap } from '../../lists.js';
import type { PrintedNumber } from '../../language/numbers.js';

export interface SumRow {
  /** One entry a column; undefined for a blank or a dash. */
  cells: (PrintedNumber | undefined)[];
  /** Its label says that it is a total, or it has none. */
  saysTotal: boolean;
  /** It may be printed without its minus. */
  isCost: boolean;
  /** It is no part of any sum: an "of which", a ratio or a figure per share. */
  isAside: boolean;
}

export interface Sum {
  total: number;
  parts: { row: number; sign: 1 | -1 }[];
  /** By column: whether it holds, or undefined where it has only blanks and zeros. */
  holds: (boolean | undefined)[];
  /** The parts stand below their total, as when a result is split between its owners. */
  isBreakdown?: boolean;
}

type Parts = Sum['parts'];

// Evidence is counted in digits that would have had to agree by chance.
const ENOUGH = 2;
const ENOUGH_FOR_A_STATED_TOTAL = 0.7;
const PRICE_OF_A_GUESS = 1.4;
const MAX_PARTS = 40;
const MAX_PARTS_WITH_GUESSES = 14;
const MAX_FREE_SIGNS = 4;

function weigh(
  rows: SumRow[],
  total: number,
  parts: Parts,
): { sum: Sum; digits: number; failures: number } | undefined {
  const { cells } = rows[total]!;
  const holds: Sum['holds'] = [];
  let digits = 0;
  let failures = 0;
  for (let column = 0; column < cells.length; column++) {
    const whole = cells[column];
    let rest = whole?.value ?? 0;
    let slack = (whole?.step ?? 0) / 2;
    let largest = 0;
    for (const { row, sign } of parts) {
      const cell = rows[row]!.cells[column];
      if (!cell) continue;
      rest -= sign * cell.value;
      slack += cell.step / 2;
      largest = Math.max(largest, Math.abs(cell.value));
    }
    // A total that is left blank in a column, such as the parent's equity under the group, claims nothing.
    if (!whole || (largest === 0 && whole.value === 0)) holds.push(undefined);
    else if (Math.abs(rest) <= slack * 1.000001) {
      holds.push(true);
      digits += Math.max(0, Math.log10(largest / slack));
    } else if (++failures > Math.max(1, cells.length / 4)) return undefined;
    else holds.push(false);
  }
  return { sum: { total, parts, holds }, digits, failures };
}

/** True when some numbers add up to a total, as far as their rounding allows. */
export function addsUp(parts: SumRow['cells'], total: PrintedNumber | undefined): boolean {
  const rows = [...parts, total].map((cell) => ({ cells: [cell], saysTotal: false, isCost: false, isAside: false }));
  const terms: Parts = parts.map((_, row) => ({ row, sign: 1 }));
  return weigh(rows, parts.length, terms)?.sum.holds[0] === true;
}

/** The ways to sign some rows: as printed, then with costs subtracted. */
function signings(rows: SumRow[], terms: number[]): Parts[] {
  const costs = terms.filter((row) => rows[row]!.isCost && rows[row]!.cells.some((cell) => cell && cell.value > 0));
  const signed = (isNegated: (row: number) => boolean): Parts =>
    terms.map((row) => ({ row, sign: isNegated(row) ? -1 : 1 }));
  if (costs.length === 0) return [signed(() => false)];
  if (costs.length > MAX_FREE_SIGNS) return [signed(() => false), signed((row) => costs.includes(row))];
  return Array.from({ length: 2 ** costs.length }, (_, bits) =>
    signed((row) => costs.includes(row) && Boolean((bits >> costs.indexOf(row)) & 1)),
  );
}

/** The sum of some of the last open rows that gives this one. */
function sumFor(rows: SumRow[], total: number, open: number[]): Sum | undefined {
  const needed = rows[total]!.saysTotal ? ENOUGH_FOR_A_STATED_TOTAL : ENOUGH;
  const tails = Array.from({ length: Math.min(open.length, MAX_PARTS) }, (_, length) => open.slice(-length - 1));
  const tries = concatMap(tails, (terms) => signings(rows, terms))
    .map((parts) => weigh(rows, total, parts))
    .filter((found) => found !== undefined);
  const exact = tries.filter(({ digits, failures }) => failures === 0 && digits >= needed);
  if (exact.length) return widest(rows, exact).sum;
  const misprinted = tries.find(({ sum, digits, failures }) => {
    const isMostlyTrue = sum.holds.filter(Boolean).length >= failures && sum.parts.length > 1;
    return isMostlyTrue && digits >= needed + (rows[total]!.saysTotal ? 0.6 : PRICE_OF_A_GUESS / 2);
  });
  return misprinted?.sum ?? guessedSum(rows, total, tails.slice(1, MAX_PARTS_WITH_GUESSES));
}

/** Rows of zeros, and rows too small to be noticed, belong to the sum that they stand in. */
function widest<T extends { sum: Sum }>(rows: SumRow[], found: T[]): T {
  let best = found[0]!;
  for (const next of found) {
    const added = next.sum.parts.slice(0, next.sum.parts.length - best.sum.parts.length);
    const isSlight = ({ row }: Parts[number]) =>
      !rows[row]!.saysTotal && rows[row]!.cells.every((cell) => !cell || Math.abs(cell.value) <= cell.step * 3);
    if (added.length && added.every(isSlight)) best = next;
  }
  return best;
}

/** A sum that holds once a memorandum row is left out, or that fails only because a whole row has the wrong sign. */
function guessedSum(rows: SumRow[], total: number, tails: number[][]): Sum | undefined {
  const convincing = (parts: Parts) => {
    const found = weigh(rows, total, parts);
    return found?.failures === 0 && found.digits >= ENOUGH + PRICE_OF_A_GUESS ? found.sum : undefined;
  };
  for (const terms of tails) {
    const printed: Parts = terms.map((row) => ({ row, sign: 1 }));
    for (let at = 1; at < terms.length; at++) {
      for (const length of [1, 2]) {
        const found = terms.length - length >= 2 && convincing(printed.toSpliced(at, length));
        if (found) return found;
      }
    }
    const flips = [...terms, ...(rows[total]!.isCost ? [] : [total])].map((flipped) =>
      terms.map((row): Parts[number] => ({ row, sign: row === flipped || flipped === total ? -1 : 1 })),
    );
    const found = flips.map(convincing).find(Boolean);
    if (found) return { total, parts: printed, holds: found.holds.map((holds) => (holds ? false : undefined)) };
  }
  return undefined;
}

/** The last open rows, if they add up to the total that stands above them. */
function breakdownIn(rows: SumRow[], open: number[], following: number[]): Sum | undefined {
  for (let length = 2; length < Math.min(open.length, 7); length++) {
    const parts: Parts = open.slice(-length).map((row) => ({ row, sign: 1 }));
    const found = weigh(rows, open.at(-length - 1)!, parts);
    if (found?.failures !== 0 || found.digits < ENOUGH + 0.5) continue;
    // The two sides of a balance sheet are equal too, but the second has its own total.
    // Subtotals may stand before it.
    const totals = following.filter(
      (_, at) => at === 0 || following.slice(0, at + 1).every((row) => rows[row]!.saysTotal),
    );
    const hasOwnTotal = totals.some((row) => weigh(rows, row, parts)?.failures === 0);
    return hasOwnTotal ? undefined : { ...found.sum, isBreakdown: true };
  }
  return undefined;
}

/** Every sum of a table, in all columns at once, so that chance cannot make one. */
export function sumsOf(rows: SumRow[]): Sum[] {
  const sums: Sum[] = [];
  const closed = new Set<number>();
  const terms = [...rows.keys()].filter((row) => !rows[row]!.isAside && rows[row]!.cells.some(Boolean));
  let open: number[] = [];
  terms.forEach((row, at) => {
    const { saysTotal } = rows[row]!;
    const sum = sumFor(rows, row, open);
    if (sum) {
      sums.push(sum);
      open = open.filter((other) => other < sum.parts[0]!.row);
    } else if (saysTotal) {
      // A total that cannot be proved still stands for the rows above it.
      open = open.slice(0, open.findLastIndex((other) => closed.has(other)) + 1);
    }
    if (sum ?? saysTotal) closed.add(row);
    open.push(row);
    const breakdown = sum ? undefined : breakdownIn(rows, open, terms.slice(at + 1, at + 4));
    if (breakdown) {
      sums.push(breakdown);
      open = open.slice(0, -breakdown.parts.length);
    }
  });
  return sums;
}
