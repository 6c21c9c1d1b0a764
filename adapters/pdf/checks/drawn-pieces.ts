// A number lacks the digits, brackets and decimal marks that are drawn as outlines or pictures. All measures are in ems.
import { overlap } from '../../../domain/layout/geometry.js';
import { isFlat, isLevelWith, isSignOf, type DrawnMark, WIDEST_SPACE } from './marks.js';
import type { Box, Run } from '../../../domain/layout/types.js';

const TOUCHING = 0.25;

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
function isPieceOf({ box, hasMargin, look }: DrawnMark, word: Run): boolean {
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
export function brokenBy(mark: DrawnMark, line: Run[]): Run[] {
  const { box } = mark;
  const beside = line.filter((word) => follows(box, word) || precedes(box, word));
  if (beside.length === 0 || line.some((word) => explains(word, box))) return [];
  const isDecimalMark = beside.length > 1 && beside.every((word) => isDecimalMarkSized(box, word));
  return isDecimalMark && mark.look() ? beside : beside.filter((word) => isPieceOf(mark, word));
}
