// Classes that are called outstanding may still hold the company's own shares, which are then counted beside them.
import { says } from '../../language/word-lists.js';
import { sum } from '../../lists.js';
import type { ReportContext } from '../context.js';
import type { Occurrence } from '../judge/values.js';
import { sentencesOf } from '../prose/paragraphs.js';
import type { TableReading } from '../tables/table-reading.js';
import { type Doubt, doubt } from '../types.js';

const MAY_HOLD_OWN = doubt('doubtful', 'may_include_treasury_shares');

const countsOwnShares = (text: string): boolean =>
  says(text, 'treasury_shares') && !says(text, 'no_treasury_shares') && !says(text, 'with_or_without');

/** The doubt on the classes in a column that also counts own shares, unless it adds those to them. */
export function ownSharesDoubtInTable(
  counts: Pick<Occurrence, 'number'>[],
  column: number,
  { table, numbersOf, context }: TableReading,
): Doubt | undefined {
  const numbers = table.rows.map((_, row) => numbersOf(row)[column]?.number);
  const own = numbers.find((number, row) => number?.value && countsOwnShares(table.rows[row]!.label));
  if (!own || context.holdsOnlyOtherClass) return undefined;
  const withOwn = sum(counts.map(({ number }) => number.value)) + Math.abs(own.value);
  const isAdded = numbers.some((number) => number && Math.abs(number.value - withOwn) <= number.step);
  return isAdded ? undefined : MAY_HOLD_OWN;
}

/** The doubt on the classes in a sentence, when the rest of its paragraph counts own shares. */
export function ownSharesDoubtInText(rest: string, { holdsOnlyOtherClass }: ReportContext): Doubt | undefined {
  const isCounted = sentencesOf(rest).some(({ text }) => countsOwnShares(text) && /\d[ ,.]\d{3}/.test(text));
  return isCounted && !holdsOnlyOtherClass ? MAY_HOLD_OWN : undefined;
}
