// Numbers the ways of dividing one whole, and turns divisions into the cells that are stored.
import { scaled } from '../../language/numbers.js';
import { says, without } from '../../language/word-lists.js';
import { toShown } from '../../layout/geometry.js';
import { endDate } from '../../periods.js';
import { wordsOf } from '../../text.js';
import type { BreakdownCell, Division } from './types.js';

const keyOf = (name: string): string => wordsOf(without(name, 'breakdown_segment')).join('') || name;

const isRemainder = (name: string): boolean => says(name, 'member_remainder') || says(name, 'member_reconciling');

const namesOf = ({ members }: Division): string[] =>
  members.filter(({ name }) => !isRemainder(name)).map(({ name }) => keyOf(name));

const valuesOf = ({ members, cells, scale }: Division): string =>
  members.flatMap(({ at }) => (cells[at] ? scaled(cells[at].number.value, scale) : [])).join();

/** Two tables divide the group in the same way if most of their members are alike, or if they print the same figures. */
function isSameSplit(a: Division, b: Division): boolean {
  if (a.sheet === b.sheet && a.members !== b.members && a.total?.cell === b.total?.cell) return false;
  const [first, second] = [namesOf(a), namesOf(b)];
  const shared = first.filter((name) => second.includes(name)).length;
  return shared * 2 > Math.max(first.length, second.length) || (a.metric === b.metric && valuesOf(a) === valuesOf(b));
}

/** Divisions in groups, one for each way of dividing the whole. */
export function splitsOf(divisions: Division[]): Division[][] {
  let splits: Division[][] = [];
  for (const division of divisions) {
    const [first, ...others] = splits.filter((split) =>
      split.some((other) => other.members === division.members || isSameSplit(other, division)),
    );
    if (first) first.push(...others.flat(), division);
    else splits.push([division]);
    splits = splits.filter((split) => !others.includes(split));
  }
  return splits;
}

function cellsOfDivision(
  division: Division,
  split: number,
  { basis, months }: Division['spans'][number],
): BreakdownCell[] {
  const { breakdown, metric, scale, currency, label, total } = division;
  const isLadder = division.members.some(({ from }) => from);
  return division.members.flatMap(
    ({ name, at, from, to, page = division.sheet.page }, position): BreakdownCell | [] => {
      const cell = division.cells[at];
      if (!cell) return [];
      return {
        ...{ breakdown, split, position: position + 1, member: name },
        is_remainder: isLadder ? !from : isRemainder(name),
        from_date: from ?? null,
        to_date: to ?? null,
        ...{ metric, period_end: endDate(division.end), basis, months: months ?? null },
        value: scaled(cell.number.value, scale),
        currency,
        tier: page.textSource === 'ocr' ? 'ocr' : 'layout',
        proof: division.isSummed ? 'arithmetic' : 'single',
        page: page.number,
        box: toShown(cell.box, page),
        printed: cell.text,
        label,
        total_label: total?.label ?? null,
        total_value: total ? scaled(total.cell.number.value, scale) : null,
        total_box: total ? toShown(total.cell.box, page) : null,
        tied_to: division.tiedTo ?? null,
      };
    },
  );
}

/** The cells of one split. Where a figure is printed twice, the first printing counts. */
export function cellsOfSplit(divisions: Division[], split: number): BreakdownCell[] {
  const seen = new Set<string>();
  return divisions.flatMap((division) =>
    division.spans.flatMap((span) => {
      const slot = `${division.metric} ${division.end} ${span.basis}`;
      // What OCR read needs a sum behind it.
      if (seen.has(slot) || (!division.isSummed && division.sheet.page.textSource === 'ocr')) return [];
      seen.add(slot);
      return cellsOfDivision(division, split, span);
    }),
  );
}
