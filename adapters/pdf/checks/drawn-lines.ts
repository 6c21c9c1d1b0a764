// Lines that are drawn at the height of a minus: a sign, a dash, or a stroke through a figure. All measures are in ems.
import { minBy } from '../../../domain/lists.js';
import { hasDigit, isDigit, UNREADABLE } from '../../../domain/layout/words/glyphs.js';
import {
  isFlat,
  isLevelWith,
  isSignOf,
  MAX_SIGN_GAP,
  MIN_SIGN_LENGTH,
  type DrawnMark,
  THICKEST_LINE,
  WIDEST_CELL,
} from './marks.js';
import type { Box, Run } from '../../../domain/layout/types.js';
import { SAME_LINE } from '../../../domain/layout/tolerances.js';

const MAX_GAP_IN_DASHED_RULE = 0.6;
const MIN_ARM_OF_PLUS = 0.1;
const MAX_PLUS_HEIGHT = 0.7;

// A dash, and its gap when it follows a number.
const MIN_DASH_LENGTH = 0.25;
const MAX_DASH_LENGTH = 0.65;
const MAX_DASH_THICKNESS = 0.15;
const TRAILING_GAP = 0.05;
const TRAILING_GAP_SLACK = 0.1;

// A line that strikes words out.
const STRIKE_RISE = 0.32;
const STRIKE_RISE_SLACK = 0.16;
const MAX_STRIKE_SHORTFALL = 0.2;
const MAX_STRIKE_OVERSHOOT = 0.3;

const isNumber = ({ text }: Run): boolean => isDigit(text.charCodeAt(0)) || text[0] === UNREADABLE;

/** True when a stroke follows another, as in a dashed rule, or an upright one makes it a plus. */
function isPartOfMore([from, top, to, bottom]: Box, word: Run, marks: DrawnMark[]): boolean {
  const { size } = word;
  const comesBefore = (box: Box) =>
    isFlat(box) && isLevelWith(box, word) && box[2] <= from && box[2] > from - size * MAX_GAP_IN_DASHED_RULE;
  const crosses = (box: Box) =>
    box[0] > from &&
    box[2] < to &&
    box[1] < top - size * MIN_ARM_OF_PLUS &&
    box[3] > bottom + size * MIN_ARM_OF_PLUS &&
    box[3] - box[1] < size * MAX_PLUS_HEIGHT;
  return marks.some(({ box, look }) => (comesBefore(box) || crosses(box)) && look());
}

/** A line that passes the place of a number's sign may show only there, being dashed or covered. Such a one is cut to what shows. */
export function asSeen(mark: DrawnMark, line: Run[]): DrawnMark {
  const { box, look } = mark;
  const passes = (word: Run) =>
    box[0] < word.left - word.size * MIN_SIGN_LENGTH &&
    box[2] > word.left - word.size * MAX_SIGN_GAP &&
    !isSignOf(box, word) &&
    isLevelWith(box, word) &&
    isNumber(word);
  const passed = line.filter(passes);
  const seen = passed.length ? look() : undefined;
  return seen && passed.some((word) => isSignOf(seen.box, word)) ? { box: seen.box, look } : mark;
}

/** The number that a stroke is the minus of. A dash that is read already, and perhaps struck twice, is no further sign. */
export function signedBy({ box, look }: DrawnMark, line: Run[], marks: DrawnMark[]): Run | undefined {
  const number = line.find((word) => isSignOf(box, word) && isLevelWith(box, word) && isNumber(word));
  if (!number) return undefined;
  const isRead = line.some(
    ({ text, left, right, base }) =>
      left < box[2] && right > box[0] && Math.abs(base - number.base) <= number.size * SAME_LINE && /[-–−]$/.test(text),
  );
  return !isRead && look() && !isPartOfMore(box, number, marks) ? number : undefined;
}

/** A stroke that touches the end of a number, or stands some way before one, is read as a typed dash would be. */
export function dashOf({ box, look }: DrawnMark, line: Run[], marks: DrawnMark[]): Run[] {
  const [left, top, right, bottom] = box;
  const level = line.filter((word) => isLevelWith(box, word));
  const after = minBy(
    level.filter((word) => word.right > left),
    (word) => word.left,
  );
  if (after && after.left < right + after.size * MAX_SIGN_GAP) return [];
  const host =
    level.find(
      (word) =>
        Math.abs(left - word.right - word.size * TRAILING_GAP) < word.size * TRAILING_GAP_SLACK &&
        /\d$/.test(word.text),
    ) ?? (after && isNumber(after) && after.left - right < after.size * WIDEST_CELL ? after : undefined);
  if (!host) return [];
  const { base, size, font } = host;
  const isDashSized =
    right - left > size * MIN_DASH_LENGTH &&
    right - left < size * MAX_DASH_LENGTH &&
    bottom - top < size * MAX_DASH_THICKNESS;
  return isDashSized && look() && !isPartOfMore(box, host, marks) ? [{ text: '-', left, right, base, size, font }] : [];
}

/** The words that a line strikes out. It begins and ends where words do, as the lines of a chart do not. */
export function struckBy({ box, look }: DrawnMark, line: Run[]): Run[] {
  const [from, top, to, bottom] = box;
  const crossed = line.filter(
    ({ left, right, base, size }) =>
      Math.abs(base - size * STRIKE_RISE - (top + bottom) / 2) < size * STRIKE_RISE_SLACK &&
      bottom - top < size * THICKEST_LINE &&
      left > from - size * MAX_STRIKE_SHORTFALL &&
      right < to + size * MAX_STRIKE_SHORTFALL,
  );
  const isFitted =
    crossed.some(({ left, size }) => left < from + size * MAX_STRIKE_OVERSHOOT) &&
    crossed.some(({ right, size }) => right > to - size * MAX_STRIKE_OVERSHOOT);
  return isFitted && crossed.some(hasDigit) && look() ? crossed : [];
}
