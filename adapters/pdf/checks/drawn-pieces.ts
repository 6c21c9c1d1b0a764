// A number lacks the digits, brackets and decimal marks that are drawn as outlines or pictures. All measures are in ems.
import { overlap } from '../../../domain/layout/geometry.js';
import { isFlat, isLevelWith, isSignOf, type DrawnMark, WIDEST_SPACE } from './marks.js';
import type { Box, Run } from '../../../domain/layout/types.js';

const TOUCHING = 0.25;
const MAX_OVERLAP = 0.1;

// Ink that belongs to a word.
const MIN_SHARED_SHARE = 0.4;
const SAME_BASELINE = 0.35;

// The top and the foot of a piece, from the baseline.
const MIN_DIGIT_TOP = 0.58;
const MAX_DIGIT_TOP = 0.85;
const ON_THE_LINE = 0.04;
const MAX_DIGIT_DEPTH = 0.28;
const MAX_POINT_SIZE = 0.25;
const MIN_POINT_TOP = 0.03;
const POINT_DEPTH = 0.1;
const POINT_DEPTH_SLACK = 0.15;
const MAX_PICTURE_HEIGHT = 1.5;
const MAX_WIDTH_OF_ONE = 0.2;

/** A piece touches its number, or stands a space away where a group of thousands may. */
function adjoins(gap: number, { text, size }: Run, digit: RegExp, group: RegExp): boolean {
  if (gap < -size * MAX_OVERLAP || gap > size * WIDEST_SPACE) return false;
  return (gap < size * TOUCHING ? digit : group).test(text);
}

const follows = (box: Box, word: Run): boolean => adjoins(box[0] - word.right, word, /\d[.,]?$/, /^\W?\d{1,3}$/);
const precedes = (box: Box, word: Run): boolean => adjoins(word.left - box[2], word, /^[.,]?\d/, /^\d{3}(?!\d)/);

/** PDFium gives no letters for text that is struck again, nor for some accented ones. Their ink lies on a word, or touches its letters. */
const explains = ({ text, left, right, base, size }: Run, box: Box): boolean => {
  const shared = overlap({ left, right }, { left: box[0], right: box[2] });
  const needed = /\d/.test(text) ? Math.min(box[2] - box[0], size) * MIN_SHARED_SHARE : -size * TOUCHING;
  return Math.abs(box[3] - base) < size * SAME_BASELINE && shared > needed;
};

/** As high as a digit, and on the baseline or, as a bracket or a comma among digits, a little below it. */
const hasDigitsHeight = ({ 1: top, 3: bottom }: Box, { base, size }: Run): boolean =>
  base - top > size * MIN_DIGIT_TOP &&
  base - top < size * MAX_DIGIT_TOP &&
  bottom - base > -size * ON_THE_LINE &&
  bottom - base < size * MAX_DIGIT_DEPTH;

const isDecimalMarkSized = ({ 0: left, 1: top, 2: right, 3: bottom }: Box, { base, size }: Run): boolean =>
  right - left < size * MAX_POINT_SIZE &&
  base - top > size * MIN_POINT_TOP &&
  base - top < size * MAX_POINT_SIZE &&
  Math.abs(bottom - base - size * POINT_DEPTH) < size * POINT_DEPTH_SLACK;

/** True when a mark beside a number is drawn as a piece of it: a digit, a bracket, or a sign inside a picture. */
function isPieceOf({ box, hasMargin, look }: DrawnMark, word: Run): boolean {
  const { base, size } = word;
  const mayHoldPiece = hasMargin && box[3] - box[1] < size * MAX_PICTURE_HEIGHT && isLevelWith(box, word);
  const seen = mayHoldPiece || hasDigitsHeight(box, word) ? look() : undefined;
  if (!seen || !(follows(seen.box, word) || precedes(seen.box, word))) return false;
  if (isFlat(seen.box) && seen.isSolid) return !isFlat(box) && isLevelWith(seen.box, word) && isSignOf(seen.box, word);
  // In some fonts a 1 is a plain bar.
  const isOne = seen.box[2] - seen.box[0] < size * MAX_WIDTH_OF_ONE && seen.box[3] - base < size * ON_THE_LINE;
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
