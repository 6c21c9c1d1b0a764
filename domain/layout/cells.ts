import { oncePerWordLists, printedTermOf, says } from '../language/word-lists.js';
import { concatMap, memoize } from '../lists.js';
import { SIGN, UNSIGNED } from '../language/numbers.js';
import { isOnlyUnit, unitOf } from '../language/units.js';
import { byBase, linesOf } from './geometry.js';
import type { TableCell, Run } from './types.js';
import { WIDEST_NUMBER_SPACE, WORD_GAP } from './tolerances.js';

const VALUE = new RegExp(
  String.raw`^(?<open>\()?(?:(?<currency>[MKT]?(?:SEK|EUR) )|[$€] ?)?(?<number>(?:${SIGN} ?)?${UNSIGNED}) ?(?<unit>%|[x×]|\p{L}[\p{L}.²/ ]{0,12}?)?` +
    String.raw`(?<close>\))?(?:\*{1,3}|[¹²³⁴⁵]⁾?\)?)?(?: \([^()]*\))?$`,
  'u',
);
const PLACEHOLDER = /^(?:[-‐-―−.]{1,3}%?|n\/?\.?[am]\.?|e\/?\.?t\.?|i\.?u\.?)$/i;
const NOTE = /^(?:[A-GI-PS-Z]?\d\d?(?:, ?|-|–)){0,5}[A-GI-PS-Z]?\d\d?,?$/;
const RANGE = /^\d+(?:[.,]\d+)?(?: ?%)?(?: [-–] |[-–])\d{1,2}(?:[.,]\d+)? ?(?:%|x)$|^\d+[.,]\d+[-–]\d+[.,]\d+$/;
const BADLY_GROUPED = new RegExp(
  String.raw`^${SIGN}?(?:\d{4,9}(?: \d{3}| \d{6})+|\d{1,3}(?: \d{3})* \d{6}(?: \d{3})*)$`,
);
const NUMERIC_WORD = new RegExp(String.raw`^(?:${SIGN}|%|\(?${SIGN}?\d[\d.,:]*[%x]?\)?\*?)$`);

/** The parts of a table cell that holds a number. */
export interface CellValue {
  number: string;
  unit: string;
  bracketed: boolean;
}

const MAX_FILLER_LETTERS = 21;
const MAX_OVERLAP = 0.7;

// Words with a gap under the first are one cell. Only words of text may be as far apart as the others allow.
const GAP_IN_ANY_CELL = 0.605;
const GAP_IN_TEXT = 0.85;
const GAP_AFTER_FOOTNOTE_MARK = 1.5;

/** Takes "1 234", "55,4%", "2,1x", "(12)", "809 (740)" or "85,931)" apart. */
export function cellValue(text: string): CellValue | undefined {
  const unmarked = text.includes('(') ? text : text.replace(/(?<=[\d%] ?)\d\)$/, '').trim();
  const parts = VALUE.exec(unmarked)?.groups;
  if (!parts || Boolean(parts.open) !== Boolean(parts.close)) return undefined;
  const unit = ((parts.currency ?? '') + (parts.unit?.replace('×', 'x') ?? '')).trim();
  if (unit && (!isOnlyUnit(unit) || unitOf(unit).dimension === 'months')) return undefined;
  return { number: parts.number!, unit, bracketed: Boolean(parts.open) };
}

/** The number that opens a line such as "41,2 % Soliditet". */
export function figureBeforeLabel(text: string): CellValue | undefined {
  const figure = /^([^\p{L}]*\d.{0,20}?) (\p{Lu}\p{Ll}{3}|\p{Lu}{3,4} \p{Lu})/u.exec(text)?.[1];
  return figure ? cellValue(figure) : undefined;
}

const MAX_NUMBER_LETTERS = 40;

const kindReader = oncePerWordLists(() => {
  const target = new RegExp(String.raw`^[<>≤≥~±]=? ?[-\d ,.]+(?:%|${printedTermOf('short_multiple')})?$`);
  return memoize((text): TableCell['kind'] => {
    if (cellValue(text)) return 'number';
    return [PLACEHOLDER, target, NOTE, RANGE].some((pattern) => pattern.test(text)) ||
      (text.length <= MAX_FILLER_LETTERS && says(text, 'in_place_of_number'))
      ? 'filler'
      : 'text';
  });
});

/** Words as one cell. */
export function cellOf(words: Run[]): TableCell {
  const text = words.length === 1 ? words[0]!.text : words.map((word) => word.text).join(' ');
  let largest = words[0]!;
  let { size, mark } = largest;
  for (const word of words) {
    if (word.text.length * word.size > largest.text.length * largest.size) largest = word;
    if (word.size > size) size = word.size;
    mark ||= word.mark;
  }
  const { base, font } = largest;
  return {
    text,
    left: words[0]!.left,
    right: words.at(-1)!.right,
    base,
    size,
    font,
    mark,
    words,
    kind: text.length > MAX_NUMBER_LETTERS ? 'text' : kindReader()(text),
  };
}

/** Words as one cell of text, whatever they look like. */
export function textCellOf(words: Run[]): TableCell {
  const cell = cellOf(words);
  cell.kind = 'text';
  return cell;
}

/** Joins the pieces of words that were drawn a letter or a syllable at a time. */
function wholeWords(line: Run[]): Run[] {
  const words: Run[] = [];
  for (const piece of line) {
    const last = words.at(-1);
    const gap = last ? (piece.left - last.right) / Math.min(last.size, piece.size) : Infinity;
    if (last && gap < WORD_GAP && gap > -MAX_OVERLAP) {
      const { left, base, size, font } = last;
      words[words.length - 1] = {
        text: last.text + piece.text,
        left,
        right: piece.right,
        base,
        size,
        font,
        mark: piece.mark,
      };
    } else words.push(piece);
  }
  return words.filter((word, index) => word.text !== '.' || words[index - 1]?.text.length !== 1);
}

function standTogether(before: Run | undefined, last: Run, next: Run): boolean {
  const gap = (next.left - last.right) / Math.min(last.size, next.size);
  if (gap < GAP_IN_ANY_CELL) return gap >= -MAX_OVERLAP;
  if (
    gap >= (last.mark ? GAP_AFTER_FOOTNOTE_MARK : GAP_IN_TEXT) ||
    NUMERIC_WORD.test(last.text) ||
    NUMERIC_WORD.test(next.text)
  )
    return false;
  // After "412 Mkr", a capital starts the label of the next pair.
  return !(before && /\d$/.test(before.text) && isOnlyUnit(last.text) && /^\p{Lu}/u.test(next.text));
}

/** True when no gap in a cell is wider than a space. */
export const isCloseSet = ({ words, size }: TableCell): boolean =>
  words.every((word, at) => at === 0 || word.left - words[at - 1]!.right < size * WIDEST_NUMBER_SPACE);

/** "1758 639" has lost a space to OCR or a misprint. Taken as two numbers, it would cut its whole column in two. */
const isBadlyGrouped = (cell: TableCell): boolean => BADLY_GROUPED.test(cell.text) && isCloseSet(cell);

/** Splits a row of numbers set too tightly for their gaps to tell them apart. */
function separateNumbers(cell: TableCell): TableCell[] {
  if (cell.kind !== 'text' || !cell.words.every((word) => NUMERIC_WORD.test(word.text))) return [cell];
  if (/^(?:[-–] ?)?20\d\d [01]\d [0-3]\d\b/.test(cell.text)) return [cell];
  if (/^\d{4} [-–] \d{2,4}$|^\d\d? [-–] \d\d?\b/.test(cell.text)) return [cell];
  if (isBadlyGrouped(cell)) return [{ ...cell, kind: 'filler' }];
  const groups: Run[][] = [];
  for (const word of cell.words) {
    const group = groups.at(-1);
    if (group && cellOf([...group, word]).kind === 'number') group.push(word);
    else groups.push([word]);
  }
  return groups.map(cellOf);
}

/** A page's words as cells, sorted by baseline. */
export function cellsOf(words: Run[]): TableCell[] {
  const groups: Run[][] = [];
  // A currency sign that stands alone at the left of a column belongs to no cell.
  for (const line of linesOf(words.filter(({ text }) => text !== '$'))) {
    let group: Run[] = [];
    let [before, last]: (Run | undefined)[] = [];
    for (const word of wholeWords(line)) {
      const isJoined: boolean = last !== undefined && standTogether(before, last, word);
      if (isJoined) group.push(word);
      else groups.push((group = [word]));
      before = isJoined ? last : undefined;
      last = word;
    }
  }
  return concatMap(groups, (group) => separateNumbers(cellOf(group))).sort(byBase);
}
