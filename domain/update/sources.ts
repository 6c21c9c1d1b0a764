// What the reports give, in the shape that a workbook's rows are held against.
import type { Basis, Month } from '../periods.js';
import type { PeriodColumn } from './headers.js';
import type { Cited } from './types.js';

/** One printing of a figure, or the figure that the mart has. */
export interface Printing {
  end: Month;
  basis: Basis;
  months: number | null;
  value: number;
  /** The size of its last digit. */
  step: number;
  /** The end of the report's own period. */
  printedFor: Month;
  /** Set for the one that the mart has, which is the one to write. */
  fact?: Cited & { flags: string[]; currency: string | null };
}

/** A metric or a series. */
export interface Source {
  key: string;
  label: string;
  table: string | null;
  isMetric: boolean;
  isOfGroup: boolean;
  isAdditive: boolean;
  printings: Printing[];
}

/** What a row holds in a period's column: that very span, the year so far, twelve months, or the balance at its end. */
export const WAYS = ['span', 'ytd', 'year', 'instant'] as const;
export type Way = (typeof WAYS)[number];

function fits({ basis, months }: Printing, way: Way, column: PeriodColumn): boolean {
  if (way === 'instant' || basis === 'instant') return way === basis;
  return way === 'ytd' ? basis === 'ytd' : months === (way === 'year' ? 12 : column.months);
}

/** Analysts work out what is not printed: a quarter from two years to date, or an earlier year to date by taking the quarter away. */
function differences({ printings }: Source, { end, months }: PeriodColumn): Printing[] {
  const less = (whole: Printing, isPart: (part: Printing) => boolean): Printing[] =>
    printings
      .filter((part) => part.months === whole.months! - months && isPart(part))
      .map((part) => ({ ...whole, end, months, value: whole.value - part.value, printedFor: -1, fact: undefined }));
  return printings
    .filter(({ basis }) => basis === 'ytd')
    .flatMap((whole) => {
      if (whole.end === end) return less(whole, (part) => part.basis === 'ytd' && part.end === end - months);
      return whole.end === end + 3 ? less(whole, (part) => part.basis === 'quarter' && part.end === whole.end) : [];
    });
}

const known = new WeakMap<Source, Map<string, Printing[]>>();

/** Everything that a source has been printed as for a column. */
export function printingsFor(source: Source, way: Way, column: PeriodColumn): Printing[] {
  if (!known.has(source)) known.set(source, new Map());
  const [bySlot, slot] = [known.get(source)!, `${way} ${column.end} ${column.months}`];
  if (!bySlot.has(slot)) {
    const printed = source.printings.filter((own) => own.end === column.end && fits(own, way, column));
    bySlot.set(slot, way === 'span' && source.isAdditive ? [...printed, ...differences(source, column)] : printed);
  }
  return bySlot.get(slot)!;
}
