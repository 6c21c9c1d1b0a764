// Ink beside a number that no character explains.
import { maxBy } from '../lists.js';
import { between, byBase, overlap, SAME_LINE } from './geometry.js';
import { hasDigit, isDigit, unreadable, UNREADABLE } from './glyphs.js';
import type { Box, Run } from './types.js';

/** What shows of a mark. */
export interface SeenMark {
  box: Box;
  /** It is a bar, a dot, a square or a triangle, as no digit is. */
  isSolid: boolean;
}

/** Something drawn that no character stands for. */
export interface Mark {
  box: Box;
  /** Its ink may take only a part of its box, as a picture's does. */
  hasMargin?: boolean;
  /** Slow, since it draws the mark. Undefined when nothing of it can be seen. */
  look: () => SeenMark | undefined;
}

// All in ems.
const WIDEST_SPACE = 0.45;
const TOUCHING = 0.2;
const THICKEST_LINE = 0.25;

const isFlat = ({ 0: left, 1: top, 2: right, 3: bottom }: Box): boolean => bottom - top <= (right - left) * 0.5;

const isLevelWith = ({ 1: top, 3: bottom }: Box, { base, size }: Run): boolean =>
  Math.abs(base - size * 0.44 - (top + bottom) / 2) < size * 0.28;

const isSignOf = ({ 0: from, 1: top, 2: to, 3: bottom }: Box, { left, size }: Run): boolean =>
  to > left - size * 0.4 &&
  to < left + size * 0.15 &&
  to - from > size * 0.2 &&
  to - from < size * 0.95 &&
  bottom - top < size * THICKEST_LINE;

/** Gives a number the minus that is drawn before it as a stroke. A row of such strokes is a rule, not a sign. */
function withDrawnSigns(words: Run[], strokes: Mark[]): Run[] {
  if (strokes.length === 0) return words;
  return words.map((word) => {
    if (!isDigit(word.text.charCodeAt(0)) && word.text[0] !== UNREADABLE) return word;
    const { base, size } = word;
    const level = strokes.filter(({ box }) => isLevelWith(box, word));
    const bar = level.find(({ box, look }) => isSignOf(box, word) && look())?.box;
    if (!bar || level.some(({ box: [, , to], look }) => to <= bar[0] && to > bar[0] - size * 0.6 && look()))
      return word;
    // A dash that is struck twice is read once, and its second stroke is no further sign.
    const isRead = words.some(
      (other) =>
        /[-–−]$/.test(other.text) &&
        Math.abs(other.base - base) <= size * SAME_LINE &&
        other.left < bar[2] &&
        other.right > bar[0],
    );
    return isRead ? word : { ...word, text: `-${word.text}`, left: bar[0] };
  });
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

/** A piece touches its number, or stands a space away where a group of thousands may. */
function adjoins(gap: number, { text, size }: Run, digit: RegExp, group: RegExp): boolean {
  if (gap < -size * 0.1 || gap > size * WIDEST_SPACE) return false;
  return (gap < size * TOUCHING ? digit : group).test(text);
}

const follows = (box: Box, word: Run): boolean => adjoins(box[0] - word.right, word, /\d[.,]?$/, /^\W?\d{1,3}$/);
const precedes = (box: Box, word: Run): boolean => adjoins(word.left - box[2], word, /^[.,]?\d/, /^\d{3}(?!\d)/);

/** PDFium gives no letters for text that is struck again, nor for some accented ones. Their ink lies on a word, or touches its letters. */
const explains = ({ text, left, right, base, size }: Run, box: Box): boolean => {
  const shared = overlap({ left, right }, { left: box[0], right: box[2] });
  const needed = /\d/.test(text) ? Math.min(box[2] - box[0], size) * 0.4 : -size * TOUCHING;
  return Math.abs(box[3] - base) < size * 0.35 && shared > needed;
};

/** As high as a digit, and on the baseline or, as a bracket or a comma among digits, a little below it. */
const hasDigitsHeight = ({ 1: top, 3: bottom }: Box, { base, size }: Run): boolean =>
  base - top > size * 0.58 && base - top < size * 0.85 && bottom - base > -size * 0.04 && bottom - base < size * 0.28;

const isDecimalMarkSized = ({ 0: left, 1: top, 2: right, 3: bottom }: Box, { base, size }: Run): boolean =>
  right - left < size * 0.25 &&
  base - top > size * 0.03 &&
  base - top < size * 0.25 &&
  Math.abs(bottom - base - size * 0.1) < size * 0.15;

/** True when a mark beside a number is drawn as a piece of it: a digit, a bracket, or a sign inside a picture. */
function isPieceOf({ box, hasMargin, look }: Mark, word: Run): boolean {
  const { base, size } = word;
  const mayHoldPiece = hasMargin && box[3] - box[1] < size * 1.5 && isLevelWith(box, word);
  const seen = mayHoldPiece || hasDigitsHeight(box, word) ? look() : undefined;
  if (!seen || !(follows(seen.box, word) || precedes(seen.box, word))) return false;
  if (isFlat(seen.box) && seen.isSolid) return !isFlat(box) && isLevelWith(seen.box, word) && isSignOf(seen.box, word);
  // In some fonts a 1 is a plain bar.
  const isOne = seen.box[2] - seen.box[0] < size * 0.2 && seen.box[3] - base < size * 0.04;
  return hasDigitsHeight(seen.box, word) && (!seen.isSolid || isOne);
}

/** The numbers of a line that lack a piece, because it is this mark. */
function brokenBy(mark: Mark, line: Run[]): Run[] {
  const { box } = mark;
  const beside = line.filter((word) => follows(box, word) || precedes(box, word));
  if (beside.length === 0 || line.some((word) => explains(word, box))) return [];
  const isDecimalMark = beside.length > 1 && beside.every((word) => isDecimalMarkSized(box, word));
  return isDecimalMark && mark.look() ? beside : beside.filter((word) => isPieceOf(mark, word));
}

/** Reads what is drawn at a page's numbers. A stroke before one is its sign, one that is struck out goes, and one with a drawn piece is unreadable. */
export function withDrawnMarks(words: Run[], marks: Mark[]): Run[] {
  if (marks.length === 0) return words;
  const sorted = words.toSorted(byBase);
  const reach = maxBy(words, ({ size }) => size)?.size ?? 0;
  const [struck, broken] = [new Set<Run>(), new Set<Run>()];
  for (const mark of marks) {
    const { 1: top, 3: bottom } = mark.box;
    const line = between(sorted, top, bottom + reach * 0.5);
    if (isFlat(mark.box)) for (const word of struckBy(mark, line)) struck.add(word);
    for (const word of brokenBy(mark, line)) broken.add(word);
  }
  const left = words.filter((word) => !struck.has(word)).map((word) => (broken.has(word) ? unreadable(word) : word));
  return withDrawnSigns(
    left,
    marks.filter(({ box }) => isFlat(box)),
  );
}
