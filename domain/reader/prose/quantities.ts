import { union } from '../../layout/geometry.js';
import type { Block, Box } from '../../layout/types.js';
import { type DecimalMark, parseNumber, type PrintedNumber, SIGN, UNSIGNED } from '../../language/numbers.js';
import { matchesIn } from '../../text.js';
import { type Unit, unitOf } from '../../language/units.js';

/** A number in running text, with its unit and without the comparison in brackets after it. */
export interface Quantity {
  start: number;
  end: number;
  printed: string;
  printedAt: number;
  number: PrintedNumber;
  unit: Unit;
  hasComparison: boolean;
}

const MONTH = 'jan|feb|mar|apr|ma[jy]|jun|jul|aug|sep|o[kc]t|nov|dec';
const MONEY = 'kronor|kr|sek|euro|eur|nok|dkk|usd';
const SCALE = 'miljarder|miljard|miljoner|miljon|billion|million|thousand|tusen|mdr|mrd|bn|mn|m|k';
const AREA = String.raw`t?kvm|kvadratmeter|sq\.? ?m\b\.?|m2|m²|square met(?:re|er)s`;
const UNIT = String.raw`%|procentenheter|percentage points?|procents?|per ?cent|ggr|gånger|times|x|år|years?|månader|months|(?:(?:${SCALE}) )?(?:${AREA})|(?:md|mdr|mn|m|t|k)?(?:${MONEY})(?:m|bn|k)?|(?:${SCALE})(?: (?:${MONEY}))?|st|stycken`;
const PER = String.raw`(?: per |/)(?:(?:ordinary |common |class |A |B |and |A- och B-)*(?:stam)?(?:aktie|share)|${AREA})`;
const COMPARISON = String.raw` ?\((?:[^()]{0,24}|[^()\d]{0,16}\d[^()]{0,70})\)`;
// Both patterns open with a quick look at what comes next, which spares most places the slow tests.
const QUANTITY = new RegExp(
  String.raw`(?=[\d€]|${SIGN}|[MKT]?(?:SEK|EUR|NOK|DKK|USD))(?<![\p{L}\d,.:/\ufffd]|\ufffd (?=\d{3}))(?<prefix>(?:[MKT]?(?:SEK|EUR|NOK|DKK|USD)(?:m|bn|k| (?:${SCALE})(?= ))?|€) ?)?(?<number>(?:${SIGN} ?)?${UNSIGNED})` +
    String.raw`(?<early>${COMPARISON})?(?: ?(?<unit>${UNIT})(?![\p{L}\d]))?(?<middle>${COMPARISON})?(?<per>${PER})?(?<late>${COMPARISON})?(?![\p{L}\d])`,
  'giud',
);
const DATES = new RegExp(
  String.raw`(?=\d|${MONTH}|[QH]\d|IFRS|IAS|kvartal|quarter|not)(?:\d{4}-\d\d-\d\d|\d\d[-.]\d\d[-.]\d{4}|\b\d\d?(?:st|th)?(?: of)? (?:${MONTH})[a-z]*\b|\b(?:${MONTH})[a-z]* \d\d?(?:st|th)?\b(?![ ,.]?\d{3}\b|[.,]\d| ?(?:${UNIT})(?![\p{L}]))(?:, 20\d\d)?|` +
    String.raw`(?<!(?:SEK|EUR)m? |\d[ ,.])\b20[0-4]\d\b(?![,.]\d| ?(?:${UNIT})(?![\p{L}]))|\b(?:12|9|6|3)[- ](?:månader|months?)|\b(?:Q|H|IFRS |IAS )\d\d?\b|\b(?:kvartal|quarter|not|note) \d\d?\b)`,
  'giu',
);

/** The quantities of a text, in order. Dates and ranges are none. */
export function quantitiesIn(text: string, decimalMark: DecimalMark): Quantity[] {
  const undated = text.replace(DATES, (date) => '#'.repeat(date.length));
  return matchesIn(undated, QUANTITY).flatMap((found) => {
    const { prefix = '', number: printed = '', unit = '', per = '', early, middle, late } = found.groups!;
    const [start, end] = [found.index, found.index + found[0].length];
    const number = parseNumber(printed, decimalMark);
    const isRange =
      /\d ?[-–] ?$/.test(undated.slice(Math.max(0, start - 4), start) + (/^[-–]/.exec(printed)?.[0] ?? '')) ||
      /^ ?[-–] ?\d/.test(undated.slice(end, end + 4));
    const isCut = /^[ ,.]?\ufffd/.test(undated.slice(found.indices!.groups!.number![1]));
    if (!number || isRange || isCut) return [];
    const bare = /^[mk]$/i.test(unit)
      ? { m: 'million', k: 'thousand' }[unit.toLowerCase()]!
      : unit.replace(/^m (?=\w)/i, 'million ');
    const hasComparison = /\d|^ ?\([-–]\)/.test(early ?? middle ?? late ?? '');
    const printedAt = found.indices!.groups!.number![0];
    return {
      start,
      end,
      printed,
      printedAt,
      number,
      unit: unitOf(`${prefix.trim()}, ${bare.replace(/(?<=procent)s/i, '')}${per}`),
      hasComparison,
    };
  });
}

/** Where a stretch of a block's text stands, going by its words with digits. */
export function boxOfFigure(block: Block, start: number, length: number): Box {
  const first = block.figures.findLastIndex(([offset]) => offset <= start + 2);
  const boxes = block.figures
    .filter(([offset], index) => index >= first && offset < start + length)
    .map(([, box]) => box);
  const onFirstLine = boxes.filter((box) => Math.abs(box[3] - boxes[0]![3]) < block.size / 2);
  return onFirstLine.length ? union(onFirstLine) : block.box;
}
