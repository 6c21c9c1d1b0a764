import { isOnlyUnit } from '../../language/units.js';
import { says } from '../../language/word-lists.js';
import { commonest, concatMap, maxBy, median } from '../../lists.js';
import { joinLines } from '../../text.js';
import { cellOf, figureBeforeLabel } from '../cells.js';
import { between, boxOf, byBase, linesOf, overlap, union } from '../geometry.js';
import type { Block, TableCell } from '../types.js';
import { MIN_LEADING } from '../tolerances.js';

const BULLET = /^(?:[•·▪■●◦►▶›»→\ue000-\uf8ff]|[o>–-](?= \p{Lu}))/u;
const NOT_A_HEADING = /[.,]$|^[•\p{Ll}]|\d\)?%?\)$|^(?:SEK |EUR )?[-–−+]?[\d ,.]+[\p{Ll}%][\p{L}]*$/u;
const NEW_NOTE = /^(?:\d\)|\*+ ?\p{Lu})/u;

// Cells that make one line.
const MAX_WORD_GAP = 1.05;
const MAX_GAP_AFTER_BULLET = 3;

// Lines that make one paragraph.
const MAX_LEADING = 1.85;
const EXTRA_LEADING_OF_ITEM = 0.18;
const OUT_OF_REACH = 2.2;
const SAME_SIZE = 0.08;
const SAME_AS_BODY_SIZE = 0.1;
const MAX_CENTRING_ERROR = 2;
const MAX_INDENT = 3;
const MAX_RAG = 3;

// Headings.
const LARGE_RATIO = 1.15;
const MIN_RATIO_IN_OWN_FONT = 0.95;
const MAX_HEADING_WORDS = 12;
const MAX_LARGE_HEADING_WORDS = 18;
const MAX_HEADING_LINES = 3;
const MAX_TITLE_LINES = 2;
const MAX_TITLE_LETTERS = 129;

/** Joins the cells of a justified line, whose word gaps can be as wide as those between numbers. */
function textLines(cells: TableCell[]): TableCell[] {
  return concatMap(linesOf(cells), (line) => {
    const joined: TableCell[] = [];
    for (const cell of line) {
      const last = joined.at(-1);
      const reach = last?.text.length === 1 && BULLET.test(`${last.text} A`) ? MAX_GAP_AFTER_BULLET : MAX_WORD_GAP;
      if (last && cell.left - last.right < Math.min(cell.size, last.size) * reach && cell.left > last.right - 1) {
        joined[joined.length - 1] = cellOf([...last.words, ...cell.words]);
      } else joined.push(cell);
    }
    return joined;
  });
}

function follows(lines: TableCell[], line: TableCell, leading: number): boolean {
  const last = lines.at(-1)!;
  const drop = (line.base - last.base) / line.size;
  if (drop < MIN_LEADING || drop > MAX_LEADING || Math.abs(line.size - last.size) > line.size * SAME_SIZE) return false;
  const own = lines.length > 1 ? (last.base - lines.at(-2)!.base) / line.size : leading;
  // Items of a list may have nothing between them but a little more air.
  if (drop > own + EXTRA_LEADING_OF_ITEM && /^\p{Lu}/u.test(line.text)) return false;
  if (overlap(last, line) <= 0 || BULLET.test(line.text) || NEW_NOTE.test(line.text)) return false;
  // Run together, each label of such a list would get the next line's number.
  if (figureBeforeLabel(last.text) && (figureBeforeLabel(line.text) || line.kind === 'number')) return false;
  const isCentred = Math.abs(last.left + last.right - line.left - line.right) < line.size * MAX_CENTRING_ERROR;
  if (Math.abs(last.left - line.left) > line.size * MAX_INDENT && !isCentred) return false;
  if (!/^[\p{Lu}\d]/u.test(line.text) || /[-,]$/.test(last.text)) return true;
  const isCapitals = (cell: TableCell) => !/\p{Ll}/u.test(cell.text) && /\p{Lu}{4}/u.test(cell.text);
  if (isCapitals(last) !== isCapitals(line) && lines.every(isCapitals) === isCapitals(last)) return false;
  if (/\d\)$/.test(last.text) && /^\p{Lu}\p{Ll}/u.test(line.text) && !isOnlyUnit(line.words[0]!.text)) return false;
  if (last.font !== line.font && last.words.every((word) => word.font === last.font)) return false;
  // A line that stops well short of the next one was a heading, or the end of a paragraph.
  const room = Math.max(line.right, ...lines.map(({ right }) => right)) - last.right;
  const isMidSentence = lines.length > 1 && /\p{Ll}$/u.test(last.text) && !/^\p{Lu}\p{Ll}/u.test(line.text);
  const hasUnit =
    /^(?:\p{Lu}{3,4}m? ?)?[-–−]?\d/u.test(line.text) &&
    last.words.length > 2 &&
    last.size === line.size &&
    /\p{Ll}$/u.test(last.text);
  return (
    isCapitals(line) ||
    isMidSentence ||
    hasUnit ||
    room < line.words[0]!.right - line.words[0]!.left + line.size * MAX_RAG
  );
}

function readsAsHeading(text: string, isLarge: boolean, standsOut: boolean): boolean {
  if (!/\p{L}{3}|^Q\d/u.test(text) || text.split(' ').length > (isLarge ? MAX_LARGE_HEADING_WORDS : MAX_HEADING_WORDS))
    return false;
  // A heading may end in what it is compared with, or in a stop, where its type sets it apart.
  const bare = standsOut ? text.replace(/\([^()]*\p{L}[^()]*\)$/u, '') : text;
  const title = bare.endsWith('.') && (isLarge || says(text, 'continued')) ? bare.slice(0, -1) : bare;
  if (NOT_A_HEADING.test(title)) return false;
  const isStatement =
    !standsOut &&
    /\p{Ll} (?:\p{Lu}{3,4}m? )?[-–−]?\d[\d ,.]*(?:%| ?\p{Ll}|$)/u.test(
      text.replace(/\b20\d\d\b|\b\d\d? \p{L}{3,9} ?(?=[-–]|20\d\d|$)/gu, ''),
    );
  return !isStatement;
}

function blockOf(lines: TableCell[], bodySize: number, bodyFont: string | undefined): Block {
  let text = '';
  const figures: Block['figures'] = [];
  for (const line of lines) {
    text = joinLines(text, line.text);
    if (!/\d/.test(line.text)) continue;
    let offset = text.length - line.text.length;
    for (const word of line.words) {
      if (/\d/.test(word.text)) figures.push([offset, boxOf(word)]);
      offset += word.text.length + 1;
    }
  }
  const size = Math.round(lines[0]!.size * 10) / 10;
  const { font } = lines[0]!;
  const standsOut = size > bodySize * LARGE_RATIO || (font !== bodyFont && size > bodySize * MIN_RATIO_IN_OWN_FONT);
  const isTitle =
    lines.length <= MAX_TITLE_LINES &&
    text.length <= MAX_TITLE_LETTERS &&
    !/[.,]$/.test(text) &&
    says(text, 'opens_statement');
  const isHeading =
    isTitle || (lines.length <= MAX_HEADING_LINES && readsAsHeading(text, size > bodySize * LARGE_RATIO, standsOut));
  return { text, box: union(lines.map(boxOf)), size, font, lines: lines.length, isHeading, headings: [], figures };
}

/** The commonest distance between the lines of a paragraph, in ems. */
function usualLeading(lines: TableCell[]): number {
  const drops = concatMap(lines, (line) => {
    if (!/^\p{Ll}/u.test(line.text)) return [];
    const above = between(lines, line.base - line.size * MAX_LEADING, line.base - line.size * MIN_LEADING).findLast(
      (other) => overlap(other, line) > 0,
    );
    return above ? [(line.base - above.base) / line.size] : [];
  });
  return drops.length >= 2 ? median(drops)! : Infinity;
}

/** Cells outside tables as paragraphs and headings, top to bottom. */
export function blocksOf(cells: TableCell[], bodySize: number): Block[] {
  const blocks: TableCell[][] = [];
  let open: TableCell[][] = [];
  const all = textLines(cells);
  const leading = usualLeading(all.toSorted(byBase));
  const bodyFont = commonest(concatMap(all, ({ words }) => words.map(({ font }) => font)));
  for (const line of all) {
    open = open.filter((lines) => line.base - lines.at(-1)!.base < lines.at(-1)!.size * OUT_OF_REACH);
    const lines = maxBy(
      open.filter((other) =>
        follows(other, line, Math.abs(line.size - bodySize) < bodySize * SAME_AS_BODY_SIZE ? leading : Infinity),
      ),
      (other) => other.at(-1)!.base,
    );
    if (lines) lines.push(line);
    else {
      blocks.push([line]);
      open.push(blocks.at(-1)!);
    }
  }
  return blocks.map((lines) => blockOf(lines, bodySize, bodyFont));
}
