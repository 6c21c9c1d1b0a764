// How well a source explains the numbers of a row.
import { distance } from 'fastest-levenshtein';
import { maxBy, sum, unique } from '../lists.js';
import type { Typed } from './model-rows.js';
import { type Printing, printingsFor, type Source, type Way, WAYS } from './sources.js';

export interface Fit {
  source: Source;
  way: Way;
  /** A typed number times this is the reports' figure in base units. */
  factor: number;
  matched: Typed[];
  /** The cells that the source has another figure for, with that figure. */
  missed: { typed: Typed; printing: Printing }[];
  /** About how many digits agree, a repeated number counted once. */
  digits: number;
  /** The row is typed with fewer digits than are printed. */
  isRounded: boolean;
}

/** Units, thousands, millions and billions, a percentage as a fraction, and a multiple as a percentage. */
const FACTORS = [1, 1e3, 1e6, 1e9, 100, 0.01].flatMap((scale) => [scale, -scale]);
const MOST_DECIMALS = 6;
/** That a further number is of the right size is worth this many digits. */
const DIGITS_OF_SIZE = 0.3;

const decimalsIn = (value: number): number =>
  value.toFixed(MOST_DECIMALS).replace(/0+$/, '').split('.')[1]?.length ?? 0;

/** How many decimals a row is typed with. */
export function decimalsOf(history: Typed[]): number {
  const plain = history.filter(({ isWorkedOut }) => !isWorkedOut);
  return Math.max(0, ...(plain.length ? plain : history).map(({ value }) => decimalsIn(value)));
}

/** Whether two numbers are the same within the rounding of the coarser. */
export const agree = (a: number, b: number, ...steps: number[]): boolean =>
  Math.abs(a - b) <= Math.max(...steps) * 0.500001;

function fitOf(history: Typed[], printed: Printing[][], decimals: number, factor: number, mostMissed: number) {
  const step = Math.abs(factor) / 10 ** decimals;
  const fit = { factor, matched: [] as Typed[], missed: [] as Fit['missed'], isRounded: false };
  const digitsOf = new Map<number, number>();
  for (const [at, typed] of history.entries()) {
    const [own, value] = [printed[at]!, typed.value * factor];
    if (own.length === 0) continue;
    const same = own.filter((printing) => agree(value, printing.value, step, printing.step));
    if (same.length === 0) {
      if (fit.missed.push({ typed, printing: own.find(({ fact }) => fact) ?? own[0]! }) > mostMissed) return undefined;
      continue;
    }
    fit.matched.push(typed);
    fit.isRounded ||= !same.some((printing) => agree(value, printing.value, printing.step));
    const finest = Math.max(step, Math.min(...same.map((printing) => printing.step)));
    if (value) digitsOf.set(value, Math.log10(1 + Math.abs(value) / finest) + DIGITS_OF_SIZE);
  }
  return digitsOf.size ? { ...fit, digits: sum([...digitsOf.values()]) - DIGITS_OF_SIZE } : undefined;
}

/** For each source and way, the scale and sign that explain most, if they explain anything. */
export function fitsOf(history: Typed[], sources: Source[], mostMissed: number): Fit[] {
  const decimals = decimalsOf(history);
  return sources.flatMap((source) =>
    WAYS.flatMap((way) => {
      const printed = history.map((typed) => printingsFor(source, way, typed));
      if (!printed.some(({ length }) => length)) return [];
      const fits = FACTORS.flatMap((factor) => fitOf(history, printed, decimals, factor, mostMissed) ?? []);
      const best = maxBy(fits, ({ digits, missed }) => digits - missed.length);
      return best ? { ...best, source, way } : [];
    }),
  );
}

/** A slip of the finger: one digit wrong, lost or added, two swapped, the point misplaced, or the minus. */
export function isTypo({ typed, printing }: Fit['missed'][number], { factor }: Fit, decimals: number): boolean {
  const [a = '', b = ''] = [typed.value, printing.value / factor].map((value) =>
    Math.abs(value).toFixed(decimals).replace('.', '').replace(/^0+/, ''),
  );
  const isSwap = distance(a, b) === 2 && unique([a, b].map((text) => [...text].sort().join(''))).length === 1;
  return distance(a, b) <= 1 || isSwap || a.replace(/0+$/, '') === b.replace(/0+$/, '');
}
