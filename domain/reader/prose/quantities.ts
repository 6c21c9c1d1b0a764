import { union } from '../../layout/geometry.js';
import type { Block, Box } from '../../layout/types.js';
import { type DecimalMark, parseNumber, type PrintedNumber, SIGN, UNSIGNED } from '../../language/numbers.js';
import { matchesIn } from '../../text.js';
import { datePattern, quantityPattern, unitOfQuantity } from '../../language/quantity-patterns.js';
import type { Unit } from '../../language/units.js';

/** A number in running text, with its unit and without the comparison in brackets after it. */
export interface Quantity {
  start: number;
  end: number;
  printed: string;
  printedAt: number;
  number: PrintedNumber;
  unit: Unit;
  hasComparison: boolean;
  /** The comparison, where it is only a number in the same unit and as exact. */
  bracketed?: Pick<Quantity, 'printed' | 'printedAt' | 'number'>;
}

const ONLY_A_NUMBER = new RegExp(
  String.raw`^ ?\((?<before>\p{L}+ ?)??(?<own>(?:${SIGN} ?)?${UNSIGNED}) ?(?<after>[%\p{L}]*)\)$`,
  'u',
);

function bracketedIn(found: RegExpExecArray, current: PrintedNumber, decimalMark: DecimalMark): Quantity['bracketed'] {
  const { prefix = '', unit = '' } = found.groups!;
  const place = ['early', 'middle', 'late'].find((name) => found.groups![name]);
  const { before, own = '', after } = (place && ONLY_A_NUMBER.exec(found.groups![place]!)?.groups) || {};
  const number = parseNumber(own, decimalMark);
  const isSameUnit = (!before || before.trim() === prefix.trim()) && (!after || after === unit);
  if (number?.step !== current.step || !isSameUnit || /^20\d\d$/.test(own)) return undefined;
  return { printed: own, printedAt: found.indices!.groups![place!]![0] + found.groups![place!]!.indexOf(own), number };
}

/** The quantities of a text, in order. Dates and ranges are none. */
export function quantitiesIn(text: string, decimalMark: DecimalMark): Quantity[] {
  const undated = text.replace(datePattern(), (date) => '#'.repeat(date.length));
  return matchesIn(undated, quantityPattern()).flatMap((found) => {
    const { prefix = '', number: printed = '', unit = '', per = '', early, middle, late } = found.groups!;
    const [start, end] = [found.index, found.index + found[0].length];
    const number = parseNumber(printed, decimalMark);
    const isRange =
      /\d ?[-–] ?$/.test(undated.slice(Math.max(0, start - 4), start) + (/^[-–]/.exec(printed)?.[0] ?? '')) ||
      /^ ?[-–] ?\d/.test(undated.slice(end, end + 4));
    const isCut = /^[ ,.]?\ufffd/.test(undated.slice(found.indices!.groups!.number![1]));
    if (!number || isRange || isCut) return [];
    const hasComparison = /\d|^ ?\([-–]\)/.test(early ?? middle ?? late ?? '');
    const printedAt = found.indices!.groups!.number![0];
    return {
      start,
      end,
      printed,
      printedAt,
      number,
      unit: unitOfQuantity(prefix, unit, per),
      hasComparison,
      bracketed: hasComparison ? bracketedIn(found, number, decimalMark) : undefined,
    };
  });
}

/** Where a stretch of a block's text stands, going by its words with digits. */
export function boxOfFigure(block: Block, start: number, length: number): Box {
  // A sign may stand apart, before the first word with digits.
  const firstDigit = start + Math.max(0, block.text.slice(start, start + length).search(/\d/));
  const first = block.figures.findLastIndex(([offset]) => offset <= firstDigit);
  const boxes = block.figures
    .filter(([offset], index) => index >= first && offset < start + length)
    .map(([, box]) => box);
  const onFirstLine = boxes.filter((box) => Math.abs(box[3] - boxes[0]![3]) < block.size / 2);
  return onFirstLine.length ? union(onFirstLine) : block.box;
}
