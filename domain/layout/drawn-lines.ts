// Lines that are drawn at the height of a minus: a sign, a dash, or a stroke through a figure. All measures are in ems.
import { concatMap, minBy } from '../lists.js';
import { SAME_LINE } from './geometry.js';
import { hasDigit, isDigit, UNREADABLE } from './glyphs.js';
import { isFlat, isLevelWith, isSignOf, type Mark, THICKEST_LINE, wordFinder } from './marks.js';
import type { Box, Run } from './types.js';

/** How far from its digits a sign may stand, at the left edge of its cell. */
const WIDEST_CELL = 6;

const isNumber = ({ text }: Run): boolean => isDigit(text.charCodeAt(0)) || text[0] === UNREADABLE;

/** True when a stroke follows another, as in a dashed rule, or an upright one makes it a plus. */
function isPartOfMore([from, top, to, bottom]: Box, word: Run, marks: Mark[]): boolean {
  const { size } = word;
  const comesBefore = (box: Box) =>
    isFlat(box) && isLevelWith(box, word) && box[2] <= from && box[2] > from - size * 0.6;
  const crosses = (box: Box) =>
    box[0] > from &&
    box[2] < to &&
    box[1] < top - size * 0.1 &&
    box[3] > bottom + size * 0.1 &&
    box[3] - box[1] < size * 0.7;
  return marks.some(({ box, look }) => (comesBefore(box) || crosses(box)) && look());
}

/** A number with the minus that is drawn before it, if any. */
function signed(word: Run, words: Run[], strokes: Mark[], marks: Mark[]): Run {
  const bar = strokes.find(({ box, look }) => isSignOf(box, word) && isLevelWith(box, word) && look())?.box;
  if (!bar || isPartOfMore(bar, word, marks)) return word;
  // A dash that is struck twice is read once, and its second stroke is no further sign.
  const isRead = words.some(
    (other) =>
      /[-–−]$/.test(other.text) &&
      Math.abs(other.base - word.base) <= word.size * SAME_LINE &&
      other.left < bar[2] &&
      other.right > bar[0],
  );
  return isRead ? word : { ...word, text: `-${word.text}`, left: bar[0] };
}

/** A stroke that touches the end of a number, or stands some way before one, is read as a typed dash would be. */
function dashOf({ box, look }: Mark, line: Run[], marks: Mark[]): Run[] {
  const [left, top, right, bottom] = box;
  const level = line.filter((word) => isLevelWith(box, word));
  const after = minBy(
    level.filter((word) => word.right > left),
    (word) => word.left,
  );
  if (after && after.left < right + after.size * 0.4) return [];
  const host =
    level.find((word) => Math.abs(left - word.right - word.size * 0.05) < word.size * 0.1 && /\d$/.test(word.text)) ??
    (after && isNumber(after) && after.left - right < after.size * WIDEST_CELL ? after : undefined);
  if (!host) return [];
  const { base, size, font } = host;
  const isDashSized = right - left > size * 0.25 && right - left < size * 0.65 && bottom - top < size * 0.15;
  return isDashSized && look() && !isPartOfMore(box, host, marks) ? [{ text: '-', left, right, base, size, font }] : [];
}

/** The words that a line strikes out. It begins and ends where words do, as the lines of a chart do not. */
function struckBy({ box, look }: Mark, line: Run[]): Run[] {
  const [from, top, to, bottom] = box;
  const crossed = line.filter(
    ({ left, right, base, size }) =>
      Math.abs(base - size * 0.32 - (top + bottom) / 2) < size * 0.16 &&
      bottom - top < size * THICKEST_LINE &&
      left > from - size * 0.2 &&
      right < to + size * 0.2,
  );
  const isFitted =
    crossed.some(({ left, size }) => left < from + size * 0.3) &&
    crossed.some(({ right, size }) => right > to - size * 0.3);
  return isFitted && crossed.some(hasDigit) && look() ? crossed : [];
}

/** Gives numbers their drawn signs, and drops those that are struck out. */
export function withDrawnLines(words: Run[], marks: Mark[]): Run[] {
  const strokes = marks.filter(({ box }) => isFlat(box));
  if (strokes.length === 0) return words;
  const lineOf = wordFinder(words);
  const struck = new Set(concatMap(strokes, (stroke) => struckBy(stroke, lineOf(stroke))));
  return [
    ...words
      .filter((word) => !struck.has(word))
      .map((word) => (isNumber(word) ? signed(word, words, strokes, marks) : word)),
    ...concatMap(strokes, (stroke) => dashOf(stroke, lineOf(stroke), marks)),
  ];
}
